import { describe, expect, it } from 'vitest';
import { showCell } from '../../../../src/core/sync/plan/show-cell';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { teamInSync } from '../../features/drift/team';
import {
  exportFrom,
  meaningOf,
  visibleSteps,
} from '../../sync/export/exporting';
import { openSession } from '../../../figma-session';
import { plain, themed, typed } from '../../../token-files';
import { body, face, live, pushed, QUOTE, restyle, studio } from './composites';

const LOUD = {
  ...face('Bold Italic'),
  textCase: 'UPPER',
  textDecoration: 'UNDERLINE',
};
const PLAIN = { ...face('Bold'), textCase: 'ORIGINAL', textDecoration: 'NONE' };
const loud = {
  fontStyle: 'italic',
  textTransform: 'uppercase',
  textDecoration: 'underline',
};
const marked = (style, more = {}) => ({
  ...body(more),
  $extensions: { lockstep: { style } },
});
const valuesOf = (files, path) =>
  meaningOf(readTokens(files).tokens.tokens.get(path)).values;

describe('a push', () => {
  it.each([
    ['Tokens Studio', studio({ text: ['typography', QUOTE] })],
    [
      'references',
      studio({
        face: ['fontWeights', 'Bold Italic'],
        upper: ['textCase', 'uppercase'],
        text: [
          'typography',
          { ...QUOTE, fontWeight: '{face}', textCase: '{upper}' },
        ],
      }),
    ],
    ['DTCG', plain({ text: body(loud) })],
    [
      'a marker',
      plain({
        text: marked({
          fontStyle: 'italic',
          textCase: 'uppercase',
          textDecoration: 'underline',
        }),
      }),
    ],
    [
      'a bound weight',
      plain({
        w: typed('fontWeight', 700),
        text: body({ ...loud, fontWeight: '{w}' }),
      }),
    ],
    [
      'an alias',
      plain({ other: body(loud), text: typed('typography', '{other}') }),
    ],
  ])('takes the slant, case and decoration from %s', async (_, files) => {
    const figma = await pushed(files);
    expect(await live(figma, 'text')).toMatchObject(LOUD);
    const exported = await exportFrom(figma);
    expect(valuesOf(exported.files, 'text')).toEqual(valuesOf(files, 'text'));
    expect(visibleSteps(await figma.preview(exported.files))).toEqual([]);
  });

  it.each([
    [
      'AUTO',
      studio({ text: ['typography', { ...QUOTE, lineHeight: 'AUTO' }] }),
    ],
    [
      'a reference to AUTO',
      studio({
        auto: ['lineHeights', 'AUTO'],
        text: ['typography', { ...QUOTE, lineHeight: '{auto}' }],
      }),
    ],
    ['auto', plain({ text: body({ lineHeight: 'auto' }) })],
    ['normal', plain({ text: body({ lineHeight: 'normal' }) })],
    [
      'a reference to normal',
      plain({
        auto: typed('string', 'normal'),
        text: body({ lineHeight: '{auto}' }),
      }),
    ],
  ])(
    'leaves a line height of %s to the font, also after an export',
    async (_, files) => {
      expect(
        readTokens(files).findings.filter(({ path }) => path === 'text'),
      ).toEqual([]);
      const { files: exported } = await exportFrom(await pushed(files));
      expect(readTokens(exported).findings).toEqual([]);
      for (const input of [files, exported])
        expect((await live(await pushed(input), 'text')).lineHeight).toEqual({
          unit: 'AUTO',
        });
    },
  );

  it('makes text plain again once the token stops saying otherwise', async () => {
    const figma = await pushed(plain({ text: body(loud) }));
    await figma.push(plain({ text: body() }));
    expect(await live(figma, 'text')).toMatchObject(PLAIN);
  });

  it("keeps a designer's choices through a change of size, and shows what it writes", async () => {
    const figma = await pushed(plain({ text: body() }));
    await restyle(figma, 'text', LOUD);
    const files = plain({ text: body({ fontSize: '2rem', fontWeight: 500 }) });
    const plan = await figma.push(files);
    const [row] = plan.rows;
    expect(showCell(plan, row, row.cells[1], 'repo').text).toBe(
      'Inter, Medium Italic, 32, 150%, 2%, uppercase, underline',
    );
    expect(await live(figma, 'text')).toMatchObject({
      ...LOUD,
      ...face('Medium Italic'),
      fontSize: 32,
    });
    expect(await figma.push(files)).toMatchObject({
      writes: 0,
      rows: [{ status: 'kept' }],
    });
  });

  it('makes a conflict of two different cases', async () => {
    const figma = await pushed(plain({ text: body() }));
    await restyle(figma, 'text', { textCase: 'LOWER' });
    const { styleSummary } = await figma.push(plain({ text: body(loud) }));
    expect(styleSummary.conflicts).toBe(1);
    expect((await live(figma, 'text')).textCase).toBe('LOWER');
  });

  it('leaves a hand-made style what its new token is silent about', async () => {
    const figma = await openSession();
    Object.assign(figma.designer.createTextStyle(), { name: 'text', ...LOUD });
    await figma.push(plain({ text: body({ textCase: 'lowercase' }) }));
    expect(await live(figma, 'text')).toMatchObject({
      ...LOUD,
      textCase: 'LOWER',
      fontSize: 16,
    });
  });

  it('says when no italic face is installed', async () => {
    const figma = await openSession();
    figma.file.canvas.fonts = [{ family: 'Inter', style: 'Regular' }];
    const files = plain({ text: body(loud) });
    expect((await figma.push(files)).codes).toEqual(['FONT_NOT_INSTALLED']);
    expect((await figma.push(files)).writes).toBe(0);
  });

  it('says when the case differs by mode', async () => {
    const figma = await openSession();
    const { codes } = await figma.push(
      themed(
        { text: body({ textCase: 'uppercase' }) },
        { text: body({ textCase: 'lowercase' }) },
      ),
    );
    expect([codes, figma.names()]).toEqual([['PART_NOT_BOUND'], []]);
  });
});

describe('drift', () => {
  const MARKER = {
    fontStyle: 'italic',
    textCase: 'uppercase',
    textDecoration: 'underline',
  };

  it.each([
    ['in a marker', body(), LOUD, marked(MARKER)],
    ['by taking the marker away', marked(MARKER), PLAIN, body()],
    [
      "under the file's own key",
      body(loud),
      { textCase: 'TITLE', textDecoration: 'NONE' },
      body({ fontStyle: 'italic', textTransform: 'capitalize' }),
    ],
    [
      'in the name of the face',
      body({ fontWeight: 'Bold Italic' }),
      face('Bold'),
      body({ fontWeight: 'Bold' }),
    ],
    [
      'beside the name of the face',
      body({ fontWeight: 'Bold Italic' }),
      { textCase: 'UPPER' },
      marked({ textCase: 'uppercase' }, { fontWeight: 'Bold Italic' }),
    ],
    [
      'and keeps the marker',
      marked(MARKER),
      { fontSize: 32 },
      marked(MARKER, { fontSize: '2rem' }),
    ],
    [
      'of line height as a keyword',
      body(),
      { lineHeight: { unit: 'AUTO' } },
      body({ lineHeight: 'normal' }),
    ],
  ])('proposes a change %s', async (_, before, fields, after) => {
    const team = await teamInSync(plain({ text: before }));
    await restyle(team.figma, 'text', fields);
    expect(await team.lines()).toEqual(['changed-in-figma text']);
    expect((await team.propose()).refused).toEqual([]);
    team.merge();
    expect(JSON.parse(team.text()).text).toEqual(after);
    expect(await team.lines()).toEqual([]);
  });

  it('proposes a slant where the weight is bound', async () => {
    const text = body({ fontWeight: '{w}' });
    const team = await teamInSync(plain({ w: typed('fontWeight', 700), text }));
    const style = await live(team.figma, 'text');
    style.fontName = face('Bold Italic').fontName;
    style.setBoundVariable('fontWeight', team.figma.variable('w'));
    await team.propose();
    team.merge();
    expect(JSON.parse(team.text()).text).toEqual(
      marked({ fontStyle: 'italic' }, { fontWeight: '{w}' }),
    );
    expect(await team.lines()).toEqual([]);
  });

  it("leaves each mode its own case when a style's family is proposed", async () => {
    const team = await teamInSync(
      themed(
        { text: body({ textCase: 'uppercase' }) },
        { text: body({ textCase: 'lowercase', fontSize: '2rem' }) },
      ),
    );
    await restyle(team.figma, 'text', {
      fontName: { family: 'Roboto', style: 'Bold' },
    });
    expect((await team.propose()).refused).toEqual([]);
    team.merge();
    expect(team.text().match(/Roboto|\w+case/g)).toEqual([
      'Roboto',
      'uppercase',
      'Roboto',
      'lowercase',
    ]);
  });

  it("undoes a designer's choices on request", async () => {
    const team = await teamInSync(plain({ text: body() }));
    await restyle(team.figma, 'text', LOUD);
    await team.take(() => true);
    expect(await live(team.figma, 'text')).toMatchObject(PLAIN);
  });
});

it.each(['dtcg', 'contract'])(
  'exports a hand-made style to %s with nothing lost',
  async (format) => {
    const figma = await openSession();
    const fields = {
      ...face('Light Italic'),
      textCase: 'SMALL_CAPS_FORCED',
      textDecoration: 'STRIKETHROUGH',
      lineHeight: { unit: 'AUTO' },
    };
    Object.assign(figma.designer.createTextStyle(), {
      name: 'Text',
      ...fields,
    });
    const { files, texts } = await exportFrom(figma, format, {
      handMadeStyles: true,
    });
    const { text } = Object.values(texts)
      .map((json) => JSON.parse(json)['text-styles'])
      .find(Boolean);
    expect(Object.keys(text.$value).sort()).toEqual([
      'fontFamily',
      'fontSize',
      'fontWeight',
      'letterSpacing',
      'lineHeight',
    ]);
    expect(await live(await pushed(files), 'Text')).toMatchObject(fields);
  },
);
