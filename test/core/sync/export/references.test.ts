import { describe, expect, it } from 'vitest';
import { BLUE, openSession, RED } from '../../../figma-session';
import { pinSwitches } from '../../../pin-switches';
import { plain } from '../../../token-files';
import { exportFrom, visibleSteps } from './exporting';
import { theme } from './hand-made-file';

describe('references', () => {
  it('writes one reference from a one-mode variable into two modes', async () => {
    const figma = await theme();
    figma.addVariable('Theme', 'bg', 'COLOR', RED, BLUE);
    figma.addCollection('Parts');
    figma.addVariable('Parts', 'card', 'COLOR', figma.alias('bg'));
    const { json, files } = await exportFrom(figma);
    expect(json('parts.tokens.json').parts.card.$value).toBe('{theme.bg}');
    const other = await openSession();
    await other.push(files);
    expect(
      ['Light', 'Dark'].map((Theme) => other.resolve('card', { Theme })),
    ).toEqual([RED, BLUE]);
  });

  it('brings along what a picked collection refers to, and says so', async () => {
    const figma = await theme();
    figma.addVariable('Theme', 'bg', 'COLOR', RED, BLUE);
    figma.addVariable('Theme', 'unused', 'COLOR');
    const { id } = figma.addCollection('Parts');
    figma.addVariable('Parts', 'card', 'COLOR', figma.alias('bg'));
    const { tokens, findings } = await exportFrom(figma, 'dtcg', {
      collectionIds: new Set([id]),
    });
    expect([...tokens.tokens.keys()]).toEqual(['parts.card', 'theme.bg']);
    expect(findings).toMatchObject([{ code: 'REFERENCED_INCLUDED' }]);
  });

  it('names an alias whose target is gone, and exports the rest', async () => {
    const figma = await theme();
    const gone = figma.addVariable('Theme', 'gone', 'COLOR');
    figma.addVariable('Theme', 'half', 'COLOR', RED, figma.alias('gone'));
    figma.addVariable(
      'Theme',
      'whole',
      'COLOR',
      figma.alias('gone'),
      figma.alias('gone'),
    );
    const { id } = gone;
    gone.remove();
    const { tokens, findings, files } = await exportFrom(figma);
    expect([...tokens.tokens.keys()]).toEqual(['theme.half']);
    expect(findings[0]).toMatchObject({
      code: 'DANGLING_ALIAS',
      path: 'theme.half',
      mode: 'Dark',
    });
    expect(findings[0].message).toContain(id);
    expect(visibleSteps(await figma.preview(files))).toEqual([]);
  });

  it('links a library set where the library is, and copies it elsewhere', async () => {
    const library = await openSession();
    await library.push(plain({ blue: '#00f' }));
    const withLibrary = () =>
      openSession({}, { variables: {}, libraries: [library.saved()] });
    const figma = await withLibrary();
    await figma.push(plain({ bg: '{blue}' }));
    const { files, json } = await exportFrom(figma);
    expect(json('tokens.tokens.json').bg.$value).toBe('{library-tokens.blue}');
    expect(visibleSteps(await figma.preview(files))).toEqual([]);

    const [linked, copied] = [await withLibrary(), await openSession()];
    for (const other of [linked, copied]) {
      await other.push(files);
      expect(other.resolve('bg')).toEqual(BLUE);
      expect((await other.push(files)).writes).toBe(0);
    }
    expect(linked.names()).toEqual(['bg']);
    expect(copied.collections().map(({ name }) => name)).toContain(
      'tokens (library copy)',
    );
  });
});

it('exports exactly the override of an extended collection', async () => {
  pinSwitches({ extendedCollections: true });
  const figma = await theme();
  for (let n = 0; n < 5; n++)
    figma.addVariable('Theme', `v${n}`, 'FLOAT', n, n + 10);
  const brand = figma.collection('Theme').extend('Brand');
  figma.variable('v3').setValueForMode(brand.modes[1].modeId, 99);
  const { json, files } = await exportFrom(figma);
  expect(json('theme.brand-light.tokens.json')).toEqual({});
  expect(json('theme.brand-dark.tokens.json')).toEqual({
    theme: { v3: { $type: 'number', $value: 99 } },
  });
  expect(
    json('tokens.resolver.json').modifiers.theme.contexts['Brand Dark'],
  ).toEqual([
    { $ref: './theme.dark.tokens.json' },
    { $ref: './theme.brand-dark.tokens.json' },
  ]);
  const plan = await figma.preview(files);
  expect(visibleSteps(plan)).toEqual([]);
  expect(plan.findings).toMatchObject([{ code: 'EXTENSION_NOT_PUSHED' }]);
});
