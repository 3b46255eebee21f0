import { describe, expect, it } from 'vitest';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { teamInSync } from '../../features/drift/team';
import {
  exportFrom,
  meaningOf,
  visibleSteps,
} from '../../sync/export/exporting';
import { openSession, RED } from '../../../figma-session';
import { jsonFile, plain, themed, typed } from '../../../token-files';
import {
  body,
  layer,
  shadow,
  gradient,
  border,
  PRIMITIVES,
  bound,
  live,
  pushed,
} from './composites';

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
