import { expect, test } from 'vitest';
import { readCase } from '../../../cases';
import {
  assumedIn,
  codesOf,
  modesOf,
  number,
  px,
  readFiles,
  token,
  valueOf,
} from '../read/reading';

const x = (value: number) => ({ x: token('number', value) });
const filesAt = (paths: string[]) =>
  Object.fromEntries(paths.map((path, index) => [path, x(index)]));

test.each<[string[], string[]]>([
  [
    ['light.json', 'dark.json'],
    ['light', 'dark'],
  ],
  [
    ['light/a.json', 'dark/a.json'],
    ['light', 'dark'],
  ],
  [
    ['dark/a.Light.tokens.json', 'dark/a.Dark.tokens.json'],
    ['light', 'dark'],
  ],
  [
    ['a.json', 'a-dark.json'],
    ['default', 'dark'],
  ],
  [
    ['desktop.json', 'mobile.json'],
    ['desktop', 'mobile'],
  ],
  [
    ['themes/moss.json', 'themes/sand.json'],
    ['moss', 'sand'],
  ],
])('%j are the modes %j', (paths, want) => {
  const reading = readFiles(filesAt(paths));
  const [{ name, modes }] = reading.tokens.collections;
  expect([codesOf(reading), modes]).toEqual([[], want]);
  expect(assumedIn(reading)).toEqual(['modeFiles']);
  expect(want.map((mode) => valueOf(reading, 'x', { [name]: mode }))).toEqual([
    number(0),
    number(1),
  ]);
});

test.each<[string[]]>([
  [['highlight.json', 'darkness.json']],
  [['tokens/colors.json', 'figma/export.json']],
  [['icons/sizes.json', 'typography/sizes.json']],
])('%j stay rivals', (paths) => {
  expect(codesOf(readFiles(filesAt(paths)))).toContain('RIVAL_DEFINITIONS');
});

test.each<[object]>([
  [{ sources: ['light.json', 'dark.json'] }],
  [{ brands: { night: ['dark.json'], day: ['light.json'] } }],
])('the config %j makes no modes', (config) => {
  const reading = readFiles({
    ...filesAt(['light.json', 'dark.json']),
    'lockstep.config.json': config,
  });
  expect(reading.tokens.collections).toMatchObject([{ modes: ['Value'] }]);
  expect(valueOf(reading, 'x')).toEqual(number(1));
});

test.each<[string, (value: string) => unknown]>([
  ['DTCG', ($value) => ({ $type: 'dimension', $value })],
  ['Style Dictionary', (value) => ({ value })],
  ['Plain JSON', (value) => value],
])('%s keeps shared files apart from modes', (format, write) => {
  const reading = readFiles({
    'base.json': { spacing: { s: write('1px') } },
    'light.json': { spacing: { m: write('2px'), l: write('4px') } },
    'dark.json': { spacing: { m: write('3px') } },
  });
  const dark = { 'Tokens (light, dark)': 'dark' };
  expect(reading.format).toBe(format);
  expect(modesOf(reading)).toEqual([
    ['Tokens', ['Value']],
    ['Tokens (light, dark)', ['light', 'dark']],
  ]);
  expect(valueOf(reading, 'spacing.m', dark)).toEqual(px(3));
  expect(valueOf(reading, 'spacing.l', dark)).toBeUndefined();
});

const numbers = (values: Record<string, number>) =>
  Object.fromEntries(
    Object.entries(values).map(([name, n]) => [name, token('number', n)]),
  );

/** A token's values in the modes of its collection. */
function row(reading, path: string, contexts = {}) {
  const { collection } = reading.tokens.tokens.get(path);
  const { modes } = reading.tokens.collections.find(
    ({ name }) => name === collection,
  );
  return Object.fromEntries(
    modes.map((mode) => [
      mode,
      valueOf(reading, path, { ...contexts, [collection]: mode })?.value,
    ]),
  );
}

test.each<[string[], string[]]>([
  [
    ['moss.json', 'sand.json'],
    ['moss', 'sand'],
  ],
  [
    ['colors.moss.json', 'colors.sand.json'],
    ['moss', 'sand'],
  ],
  [
    ['moss/colors.json', 'sand/colors.json'],
    ['moss', 'sand'],
  ],
  [
    ['brand-a.json', 'brand-b.json'],
    ['brand-a', 'brand-b'],
  ],
  [
    ['colors.json', 'colors.moss.json'],
    ['default', 'moss'],
  ],
  [
    ['light.json', 'dark.json', 'frost.json'],
    ['light', 'dark', 'frost'],
  ],
  [
    ['base/colors.json', 'themes/moss.json', 'themes/sand.json'],
    ['default', 'moss', 'sand'],
  ],
])('%j are the modes %j, whatever they are called', (paths, want) => {
  const reading = readFiles(
    Object.fromEntries(paths.map((path, n) => [path, numbers({ x: n, y: n })])),
  );
  expect(codesOf(reading)).toEqual([]);
  expect(Object.entries(row(reading, 'x'))).toEqual(
    want.map((mode, n) => [mode, n]),
  );
});

test('files that share a token by accident are rivals, and no modes', () => {
  const reading = readFiles({
    'button.json': numbers({ a: 1, b: 1, c: 1, d: 1, x: 1, y: 1 }),
    'card.json': numbers({ e: 1, f: 1, g: 1, h: 1, x: 2, y: 2 }),
  });
  expect(codesOf(reading)).toEqual(['RIVAL_DEFINITIONS']);
});

test('files that each override another part of a third are no modes', () => {
  const reading = readFiles({
    'all.json': numbers({
      a: 1,
      b: 1,
      c: 1,
      d: 1,
      e: 1,
      f: 1,
      g: 1,
      h: 1,
      i: 1,
    }),
    'card.json': numbers({ a: 2, b: 2 }),
    'tabs.json': numbers({ c: 2, d: 2 }),
  });
  expect(new Set(codesOf(reading))).toEqual(new Set(['RIVAL_DEFINITIONS']));
});

test('files that repeat parts of a larger one are no modes', () => {
  const reading = readFiles({
    'all.json': numbers({ a: 1, b: 2, c: 3, d: 4 }),
    'first.json': numbers({ a: 1, b: 2 }),
    'last.json': numbers({ c: 3, d: 4 }),
  });
  expect([reading.findings, modesOf(reading)]).toEqual([
    [],
    [['Tokens', ['Value']]],
  ]);
});

test('a mode builds on the modes that its name holds', () => {
  const reading = readFiles({
    'light.json': numbers({ x: 1, y: 1 }),
    'dark.json': numbers({ x: 2, y: 2 }),
    'dark.soft.json': numbers({ x: 3 }),
  });
  expect([row(reading, 'x'), row(reading, 'y')]).toEqual([
    { light: 1, dark: 2, 'dark-soft': 3 },
    { light: 1, dark: 2, 'dark-soft': 2 },
  ]);
});

test('a theme without a file for some tokens takes its nearest theme’s', () => {
  const reading = readFiles({
    'light/color.json': numbers({ x: 1 }),
    'dark/color.json': numbers({ x: 2 }),
    'glass/color.json': numbers({ x: 3 }),
    'glass-dark/color.json': numbers({ x: 4 }),
    'light/chart.json': numbers({ y: 1 }),
    'dark/chart.json': numbers({ y: 2 }),
  });
  expect(row(reading, 'y')).toEqual({
    light: 1,
    dark: 2,
    glass: 1,
    'glass-dark': 2,
  });
});

test('brands with a light and a dark file each are two collections', () => {
  const reading = readFiles({
    'acme/light.json': numbers({ x: 1 }),
    'acme/dark.json': numbers({ x: 2 }),
    'zeta/light.json': numbers({ x: 3 }),
    'zeta/dark.json': numbers({ x: 4 }),
  });
  expect(modesOf(reading).map(([, modes]) => modes)).toEqual([
    ['acme', 'zeta'],
    ['light', 'dark'],
  ]);
  const [[brands]] = modesOf(reading);
  expect(
    ['acme', 'zeta'].map((brand) => row(reading, 'x', { [brands]: brand })),
  ).toEqual([
    { light: 1, dark: 2 },
    { light: 3, dark: 4 },
  ]);
});

test.each([
  ['colors.v1.json', 'colors.v2.json'],
  ['colors.legacy.json', 'colors.json'],
  ['colors copy.json', 'colors.json'],
])('%s is an older version of %s, and no mode', (older, newer) => {
  const reading = readFiles({
    [older]: numbers({ x: 1, y: 1 }),
    [newer]: numbers({ x: 2, y: 2 }),
  });
  expect(row(reading, 'x')).toEqual({ Value: 2 });
  expect(reading.findings).toMatchObject([
    { code: 'ASSUMED', setting: 'sources', file: older },
  ]);
  expect(reading.understanding.settings.sources).toEqual([newer]);
});

test('Collection.Mode.json names collections and modes', async () => {
  const reading = await readCase('reading/collection-dot-mode-files');
  expect(modesOf(reading)).toEqual([
    ['Palette', ['Value']],
    ['Product', ['Sea', 'Sun']],
  ]);
});

test('folders of rival themes are modes, and a palette in one holds in all', async () => {
  const reading = await readCase('reading/rival-theme-folders');
  expect(codesOf(reading)).toEqual([]);
  expect(modesOf(reading).map(([, modes]) => modes)).toEqual([
    ['Value'],
    ['light', 'dark', 'frost'],
  ]);
  expect(valueOf(reading, 'link', { Theme: 'frost' })).toMatchObject({
    components: [0, 0, 136 / 255],
  });
});

test('a file that "sources" overrides entirely is told, with a setting that makes two modes', async () => {
  const name = 'reading/sources-advice-loses-light';
  const [finding, ...others] = (await readCase(name)).findings;
  expect([finding.code, finding.file, others]).toEqual([
    'FILE_OVERRIDDEN',
    'sources-advice-loses-light/light/a.json',
    [],
  ]);
  const [advice] = /"modeFiles": \{.*?\}\}/.exec(finding.message);
  const mended = readFiles({
    'lockstep.config.json': `{ "sources": ["light/**", "dark/**"], ${advice} }`,
    'light/a.json': x(1),
    'dark/a.json': x(2),
  });
  expect([mended.findings, row(mended, 'x')]).toEqual([
    [],
    { light: 1, dark: 2 },
  ]);
});

test('the config names modes and their files, of which the later wins', () => {
  const reading = readFiles({
    'lockstep.config.json': {
      modeFiles: { Look: { Plain: [], Loud: ['b.json', 'a.json'] } },
      defaultModes: { Look: 'Loud' },
    },
    'a.json': numbers({ x: 1 }),
    'b.json': numbers({ x: 2, y: 2 }),
    'c.json': numbers({ x: 3, y: 3, z: 3 }),
  });
  expect(reading.findings).toEqual([]);
  expect(modesOf(reading).at(-1)).toEqual(['Look', ['Loud', 'Plain']]);
  expect(['x', 'y', 'z'].map((path) => row(reading, path))).toEqual([
    { Loud: 1, Plain: 3 },
    { Loud: 2, Plain: 3 },
    { Value: 3 },
  ]);
});

test('with no file as a mode, light and dark are rivals, and are offered as modes', () => {
  const reading = readFiles({
    ...filesAt(['light.json', 'dark.json']),
    'lockstep.config.json': { modeFiles: {} },
  });
  expect(codesOf(reading)).toEqual(['RIVAL_DEFINITIONS']);
  expect(reading.understanding.offers).toMatchObject([
    { modes: { light: ['light.json'], dark: ['dark.json'] } },
  ]);
});

const STATED = { Theme: { light: ['light.json'], dark: ['dark*.json'] } };

test.each<[string, string[], object, string]>([
  [
    'a new mode',
    ['light.json', 'dark.json', 'dim.json'],
    {},
    'FILE_OVERRIDDEN',
  ],
  ['a missing file', ['light.json'], {}, 'MISSING_SOURCE'],
  [
    'a glob over rivals',
    ['light.json', 'dark.json', 'darker.json'],
    {},
    'RIVAL_DEFINITIONS',
  ],
  [
    'a misspelt default',
    ['light.json', 'dark.json'],
    { defaultModes: { Theme: 'lihgt' } },
    'INVALID_CONFIG',
  ],
  [
    'a misspelt collection',
    ['light.json', 'dark.json'],
    { defaultModes: { Thme: 'light' } },
    'INVALID_CONFIG',
  ],
])('%s under stated modes is a finding', (_, paths, more, code) => {
  const reading = readFiles({
    ...filesAt(paths),
    'lockstep.config.json': { modeFiles: STATED, ...more },
  });
  expect(codesOf(reading)).toEqual([code]);
});

test('a manifest names the collections and modes of its files', () => {
  const collections = {
    Sizes: { modes: { Small: ['b.json'], Large: ['a.json'] } },
    Base: { modes: { Value: ['c.json'] } },
  };
  const files = {
    'manifest.json': { collections },
    ...filesAt(['a.json', 'b.json']),
  };
  const reading = readFiles({ ...files, 'c.json': numbers({ y: 1 }) });
  expect([reading.findings, modesOf(reading)]).toEqual([
    [],
    [
      ['Sizes', ['Small', 'Large']],
      ['Base', ['Value']],
    ],
  ]);
  const moved = readFiles({ ...files, 'more/c.json': numbers({ y: 1 }) });
  expect(modesOf(moved)).toEqual(modesOf(reading));
  expect(modesOf(readFiles(files))).toEqual([['Sizes', ['Small', 'Large']]]);
  expect(codesOf(readFiles(files))).toEqual(['MISSING_SOURCE']);
  const clash = readFiles({ ...files, 'c.json': x(7) });
  expect(new Set(codesOf(clash))).toEqual(new Set(['RIVAL_DEFINITIONS']));
});

test('a light file that "sources" overrides is told, though its name says default', () => {
  const reading = readFiles({
    'lockstep.config.json': {
      sources: ['defaultLight.json', 'defaultDark.json'],
    },
    'defaultLight.json': x(1),
    'defaultDark.json': x(2),
  });
  expect(codesOf(reading)).toEqual(['FILE_OVERRIDDEN']);
});
