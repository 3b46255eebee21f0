import { describe, expect, it } from 'vitest';
import { readTokens } from '../../src/core/read/read-tokens';
import { teamInSync } from '../drift/team';
import { exportFrom, meaningOf, visibleSteps } from '../export/exporting';
import { BLUE, openSession, RED } from '../figma-session';
import { jsonFile, nest, plain, themed } from '../token-files';

const typed = ($type, $value, more = {}) => ({ $type, $value, ...more });
const body = (more = {}) =>
  typed('typography', {
    fontFamily: ['Inter', 'serif'],
    fontSize: '1rem',
    fontWeight: 'bold',
    letterSpacing: '0.02em',
    lineHeight: 1.5,
    ...more,
  });
const layer = (more = {}) => ({
  color: '#00000040',
  offsetX: '0px',
  offsetY: '2px',
  blur: '4px',
  spread: '1px',
  ...more,
});
const shadow = (...layers) =>
  typed('shadow', layers.length === 1 ? layers[0] : layers);
const gradient = (color) =>
  typed('gradient', [
    { color, position: 0 },
    { color: '#00f', position: 1 },
  ]);
const border = (color) =>
  typed('border', { color, width: '1px', style: 'dashed' });
const PRIMITIVES = {
  red: '#f00',
  size: '20px',
  ratio: 1.25,
  weight: typed('fontWeight', 500),
  family: typed('fontFamily', 'Roboto'),
};
const bound = body({
  fontFamily: '{family}',
  fontSize: '{size}',
  fontWeight: '{weight}',
  lineHeight: '{ratio}',
});

const stylesOf = (figma) =>
  (figma.saved().styles ?? []).filter((style) => !style.deletedButReferenced);
const saved = (figma, name) =>
  stylesOf(figma).find((style) => style.name === name);
const live = (figma, name) =>
  figma.designer.getStyleByIdAsync(saved(figma, name).id);

async function pushed(files, behaviour = {}) {
  const figma = await openSession(behaviour);
  await figma.push(files);
  expect((await figma.push(files, { prune: true })).writes).toBe(0);
  return figma;
}

describe('composites in Figma', () => {
  it('makes a text style whose line height and letter spacing keep their meaning', async () => {
    const figma = await pushed(plain({ 'type.body': body() }));
    expect(saved(figma, 'type/body')).toMatchObject({
      fontName: { family: 'Inter', style: 'Bold' },
      fontSize: 16,
      lineHeight: { unit: 'PERCENT', value: 150 },
      letterSpacing: { unit: 'PERCENT', value: 2 },
    });
    expect(figma.names()).toEqual([]);
  });

  it.each(['alias', 'list'])(
    'binds each reference but a unitless line height (bindings as %s)',
    async (textStyleBindings) => {
      const figma = await pushed(plain({ ...PRIMITIVES, bound }), {
        textStyleBindings,
      });
      expect(saved(figma, 'bound').boundVariables).toEqual({
        fontFamily: figma.alias('family'),
        fontSize: figma.alias('size'),
        fontWeight: figma.alias('weight'),
      });
      expect(await live(figma, 'bound')).toMatchObject({
        fontName: { family: 'Roboto', style: 'Medium' },
        lineHeight: { unit: 'PERCENT', value: 125 },
      });
    },
  );

  it('makes effect and paint styles, and keeps the spread of a bound shadow', async () => {
    const figma = await pushed(
      plain({
        red: '#f00',
        lift: shadow(layer({ color: '{red}' }), layer({ inset: true })),
        sky: gradient('{red}'),
      }),
    );
    expect((await live(figma, 'lift')).effects).toMatchObject([
      { type: 'INNER_SHADOW' },
      {
        type: 'DROP_SHADOW',
        color: RED,
        spread: 1,
        radius: 4,
        boundVariables: { color: figma.alias('red') },
      },
    ]);
    expect((await live(figma, 'sky')).paints[0].gradientStops).toMatchObject([
      { boundVariables: { color: figma.alias('red') } },
      { color: BLUE },
    ]);
  });

  it('makes variables of the parts that vary by mode, and of the parts of a border', async () => {
    const figma = await pushed(
      themed(
        { lift: shadow(layer()) },
        { lift: shadow(layer({ color: '#fff' })) },
        { line: border('#f00') },
      ),
    );
    expect(figma.names().sort()).toEqual([
      'lift/color',
      'line/color',
      'line/style',
      'line/width',
    ]);
    expect(figma.values('lift/color')).toEqual({
      light: '#000000 25.1%',
      dark: '#FFFFFF',
    });
    expect(saved(figma, 'lift').effects[0].boundVariables).toEqual({
      color: figma.alias('lift/color'),
    });
  });

  it('says when a part that varies cannot be bound', async () => {
    const figma = await openSession();
    const { codes } = await figma.push(
      themed({ text: body() }, { text: body({ lineHeight: 2 }) }),
    );
    expect(codes).toEqual(['PART_NOT_BOUND']);
    expect(saved(figma, 'text').lineHeight.value).toBe(150);
  });
});

describe('fonts', () => {
  it('leaves out only the style whose font is not installed', async () => {
    const figma = await openSession();
    const { codes, styleSummary } = await figma.push(
      plain({ a: 1, fine: body(), lost: body({ fontFamily: 'Nowhere' }) }),
    );
    expect(codes).toEqual(['FONT_NOT_INSTALLED']);
    expect(styleSummary).toMatchObject({ created: 1, skipped: 1 });
  });

  it('loads the face that a changed variable brings, and holds back one that is not installed', async () => {
    const files = (family) =>
      plain({
        ...PRIMITIVES,
        family: typed('fontFamily', family),
        bound,
        n: family.length,
      });
    const figma = await pushed(files('Roboto'));
    await figma.reopen();
    await figma.push(files('Inter'));
    expect((await live(figma, 'bound')).fontName.family).toBe('Inter');
    expect((await figma.push(files('Nowhere'))).codes).toEqual([
      'FONT_NOT_INSTALLED',
      'FONT_NOT_INSTALLED',
    ]);
    expect([figma.resolve('family'), figma.resolve('n')]).toEqual(['Inter', 7]);
  });
});

describe('styles are treated as variables are', () => {
  it('keeps the id through a rename and a change, and the angle that a designer gave', async () => {
    const figma = await pushed(plain({ old: gradient('#f00') }));
    const style = await live(figma, 'old');
    const gradientTransform = [
      [0, 1, 0],
      [1, 0, 0],
    ];
    style.paints = [{ ...style.paints[0], gradientTransform }];
    await figma.push(plain({ next: gradient('#f00') }));
    await figma.push(plain({ next: gradient('#0f0') }));
    expect(stylesOf(figma)).toMatchObject([
      { id: style.id, name: 'next', paints: [{ gradientTransform }] },
    ]);
    expect(style.paints[0].gradientStops[0].color.g).toBe(1);
  });

  it("keeps a designer's edit, and makes a conflict of two", async () => {
    const figma = await pushed(plain({ text: body() }));
    (await live(figma, 'text')).fontSize = 18;
    expect(await figma.push(plain({ text: body() }))).toMatchObject({
      writes: 0,
      rows: [{ status: 'kept' }],
    });
    expect(
      (await figma.push(plain({ text: body({ fontSize: '2rem' }) })))
        .styleSummary.conflicts,
    ).toBe(1);
  });

  it('removes on request only what these tokens synced, and no variable that a style is bound to', async () => {
    const figma = await pushed(plain({ a: 1, red: '#f00', gone: body() }));
    await figma.push([
      jsonFile('other.json', nest({ b: 2, theirs: gradient('{red}') })),
    ]);
    const { codes } = await figma.push(plain({ a: 1 }), { prune: true });
    expect(codes).toEqual(['STILL_REFERENCED']);
    expect(stylesOf(figma).map(({ name }) => name)).toEqual(['theirs']);
  });
});

describe('export', () => {
  const meanings = (files) =>
    Object.fromEntries(
      Array.from(readTokens(files).tokens.tokens, ([path, at]) => [
        path,
        meaningOf(at),
      ]),
    );

  it('gives composites back as they were written', async () => {
    const files = themed(
      { lift: shadow(layer({ color: '{red}' })), line: border('#000') },
      {
        lift: shadow(layer(), layer({ offsetY: '8px' })),
        line: border('#fff'),
      },
      {
        ...PRIMITIVES,
        bound,
        text: body(),
        same: typed('typography', '{text}'),
        sky: gradient('{red}'),
        edge: typed('border', '{line}'),
      },
    );
    const figma = await pushed(files);
    const exported = await exportFrom(figma);
    expect(meanings(exported.files)).toEqual(meanings(files));
    expect((await figma.push(exported.files)).writes).toBe(0);
  });

  it('reads them from a saved file too', async () => {
    const files = plain({
      ...PRIMITIVES,
      bound,
      lift: shadow(layer()),
      sky: gradient('{red}'),
    });
    expect(
      meanings([jsonFile('figma.json', (await pushed(files)).saved())]),
    ).toEqual(meanings(files));
  });

  it('gives the part that Figma changed in its unit, and the others as written', async () => {
    const figma = await pushed(plain({ text: body() }));
    (await live(figma, 'text')).fontSize = 24;
    expect(meanings((await exportFrom(figma)).files)).toEqual(
      meanings(plain({ text: body({ fontSize: '1.5rem' }) })),
    );
  });

  it('takes hand-made styles on request, and keeps a variable of the same name', async () => {
    const figma = await openSession();
    figma.addCollection('Colours');
    figma.addVariable('Colours', 'main', 'COLOR', RED);
    Object.assign(figma.designer.createTextStyle(), {
      name: 'main',
      fontSize: 14,
      lineHeight: { unit: 'PIXELS', value: 20 },
    });
    Object.assign(figma.designer.createEffectStyle(), {
      name: 'frost',
      effects: [{ type: 'LAYER_BLUR', radius: 4, visible: true }],
    });
    expect([...(await exportFrom(figma)).tokens.tokens.keys()]).toEqual([
      'colours.main',
    ]);
    const { tokens, findings, files } = await exportFrom(figma, 'dtcg', {
      handMadeStyles: true,
    });
    expect([...tokens.tokens.keys()]).toEqual([
      'colours.main',
      'text-styles.main',
    ]);
    expect(findings).toMatchObject([{ code: 'UNKNOWN_VALUE' }]);
    expect(visibleSteps(await figma.preview(files))).toEqual([]);
  });
});

it('shows an edited style and an edited part as drift, and proposes them', async () => {
  const team = await teamInSync(
    themed(
      { line: border('#000') },
      { line: border('#fff') },
      { text: body() },
    ),
  );
  (await live(team.figma, 'text')).fontSize = 24;
  team.figma.edit('line/color', RED, 'dark');
  expect(await team.lines()).toEqual([
    'changed-in-figma text',
    'changed-in-figma line/color dark',
  ]);
  expect((await team.propose()).refused).toEqual([]);
  team.merge();
  expect(team.text()).toContain('"fontSize": "1.5rem"');
  expect(await team.lines()).toEqual([]);
});
