import { expect, test } from 'vitest';
import { nest, type Flat } from '../../../token-files';
import {
  alias,
  assumedIn,
  codesOf,
  modesOf,
  number,
  readFiles,
  valueOf,
} from '../read/reading';

const read = (flat: Flat, config?: object) =>
  readFiles({
    'tokens.json': nest(flat),
    ...(config && { 'lockstep.config.json': config }),
  });
const pathsOf = ({ tokens }) => [...tokens.tokens.keys()];
const lastModes = (reading) => modesOf(reading).at(-1)[1];

/** The same names under each of some groups, with other values. */
const under = (groups: string[], names = ['page', 'ink']) =>
  Object.fromEntries(
    groups.flatMap((group, n) => names.map((name) => [`${group}.${name}`, n])),
  );

const WHOLE_SET = Array.from({ length: 8 }, (_, n) => `color.name${n}`);

test.each<[string[], string[], string[]?]>([
  [
    ['color.dark', 'color.light'],
    ['light', 'dark'],
  ],
  [
    ['lightTheme', 'darkTheme'],
    ['lightTheme', 'darkTheme'],
  ],
  [
    ['type.mobile', 'type.desktop'],
    ['desktop', 'mobile'],
  ],
  [
    ['themes.moss', 'themes.sand'],
    ['moss', 'sand'],
  ],
  [['moss', 'sand'], ['moss', 'sand'], WHOLE_SET],
])('the groups %j are the modes %j', (groups, want, names) => {
  const reading = read(under(groups, names));
  expect(modesOf(reading)).toEqual([['tokens', want]]);
  expect([assumedIn(reading), codesOf(reading)]).toEqual([['modeGroups'], []]);
});

test.each<[string, Flat]>([
  ['ramps', under(['blue', 'red'], ['100', '200'])],
  ['variants', under(['button.primary', 'button.danger'])],
  [
    'variants called light and dark',
    under(['button.primary', 'button.light', 'button.dark']),
  ],
  ['breakpoints', under(['breakpoint.mobile', 'breakpoint.desktop'])],
  ['grounds', under(['on-light', 'on-dark'])],
  ['tokens', { 'blue.light': 1, 'blue.dark': 2 }],
  [
    'palettes that other tokens pick from',
    { ...under(['gray.light', 'gray.dark']), edge: '{gray.dark.ink}' },
  ],
])('%s stay groups', (_, flat) => {
  const reading = read(flat);
  expect([pathsOf(reading).sort(), reading.findings]).toEqual([
    Object.keys(flat).sort(),
    [],
  ]);
});

test('a light and a dark token are modes of a role, and shades of a hue', () => {
  const roles = under(['color.page', 'color.accent'], ['light', 'dark']);
  const reading = read(roles);
  expect(lastModes(reading)).toEqual(['light', 'dark']);
  expect(read(roles, reading.understanding.settings).findings).toEqual([]);
  const hues = under(['color.blue', 'color.red'], ['light', 'dark']);
  expect(lastModes(read(hues))).toEqual(['Value']);
});

test('light and dark groups are variants where files give those modes already', () => {
  const variants = under(['button.light', 'button.dark']);
  const reading = readFiles({
    'button.json': nest(variants),
    'light.json': nest({ x: 1 }),
    'dark.json': nest({ x: 2 }),
  });
  expect(pathsOf(reading)).toEqual([...Object.keys(variants), 'x']);
});

test('two families of text styles are no modes', () => {
  const style = (fontSize: number) => ({
    $type: 'typography',
    $value: { fontFamily: 'Inter', fontSize: `${fontSize + 10}px` },
  });
  const flat = Object.entries(under(['loud', 'quiet'], WHOLE_SET)).map(
    ([path, n]) => [path, style(n)],
  );
  expect(lastModes(read(Object.fromEntries(flat)))).toEqual(['Value']);
});

test('two pairs of light and dark groups make one pair of modes', () => {
  const reading = read({
    ...under(['light', 'dark']),
    ...under(['light-theme', 'dark-theme'], ['edge']),
  });
  expect(modesOf(reading)).toEqual([['tokens', ['light', 'dark']]]);
});

test('a reference within a mode follows the mode', () => {
  const reading = read({
    ...under(['light', 'dark']),
    'card.light.fill': '{light.page}',
    'card.dark.fill': '{dark.ink}',
  });
  expect(pathsOf(reading)).toEqual(['page', 'ink', 'card.fill']);
  expect(valueOf(reading, 'card.fill')).toEqual(alias('page'));
  expect(valueOf(reading, 'card.fill', { tokens: 'dark' })).toEqual(
    alias('ink'),
  );
  expect([...reading.tokens.tokens.get('page').formerPaths]).toEqual([
    ['light', 'light.page'],
    ['dark', 'dark.page'],
  ]);
});

test('a reference into the other mode keeps that one value', () => {
  const reading = read({
    ...under(['light', 'dark']),
    'light.link': '{light.ink}',
    'dark.link': '{dark.ink}',
    'light.inverse': '{dark.page}',
    'dark.inverse': '{dark.ink}',
  });
  expect(valueOf(reading, 'inverse')).toEqual(alias('dark.page'));
  expect(valueOf(reading, 'dark.page')).toEqual(number(1));
});

test('a token keeps its path where the shorter one is taken', () => {
  const reading = read({ ...under(['light', 'dark']), page: 7 });
  expect(pathsOf(reading)).toEqual(['light.page', 'ink', 'dark.page', 'page']);
  expect(valueOf(reading, 'page')).toEqual(number(7));
});

test('a token that one mode lacks has no value there', () => {
  const reading = read({ ...under(['light', 'dark']), 'light.edge': 5 });
  expect(valueOf(reading, 'edge', { tokens: 'dark' })).toBeUndefined();
});

test('the config turns groups back, and they are offered', () => {
  const flat = under(['light', 'dark']);
  const reading = read(flat, { modeGroups: {} });
  expect([pathsOf(reading), reading.findings]).toEqual([Object.keys(flat), []]);
  expect(reading.understanding.offers).toMatchObject([
    { setting: 'modeGroups', modes: { light: ['light'], dark: ['dark'] } },
  ]);
});

test('the config makes modes of any groups, and a wrong path is an error', () => {
  const flat = under(['button.small', 'button.large']);
  const modes = { S: ['button.small'], L: ['button.large'] };
  const reading = read(flat, { modeGroups: { Size: modes } });
  expect([modesOf(reading), reading.findings]).toEqual([
    [['Size', ['S', 'L']]],
    [],
  ]);
  expect(valueOf(reading, 'button.ink', { Size: 'L' })).toEqual(number(1));
  const wrong = read(flat, {
    modeGroups: { Size: { ...modes, L: ['large'] } },
  });
  expect(codesOf(wrong)).toEqual(['MISSING_SOURCE']);
});

test('a resolver’s groups stay groups', () => {
  const sources = [nest(under(['light', 'dark']))];
  const reading = readFiles({
    'a.resolver.json': {
      version: '2025.10',
      resolutionOrder: [{ type: 'set', name: 'base', sources }],
    },
  });
  expect(lastModes(reading)).toEqual(['Value']);
});

test('modes under a team’s own extension are read', () => {
  const $extensions = { 'com.acme': { id: 7, modes: { sun: 1, moon: 2 } } };
  const reading = read({ x: { $type: 'number', $value: 1, $extensions } });
  expect(lastModes(reading)).toEqual(['sun', 'moon']);
  expect(reading.tokens.tokens.get('x').extensions).toEqual({
    'com.acme': { id: 7 },
  });
});

test('a lone dark group is laid over the semantic group whose names it has', () => {
  const groups = {
    ...under(['ds.semantic', 'ds.dark'], WHOLE_SET),
    'ds.semantic.gap': 4,
  };
  const reading = read(groups);
  expect(lastModes(reading)).toEqual(['light', 'dark']);
  const inModes = (path: string) =>
    ['light', 'dark'].map((mode) =>
      valueOf(reading, path, { [modesOf(reading).at(-1)[0]]: mode }),
    );
  expect(inModes('ds.color.name0')).toEqual([number(0), number(1)]);
  expect(inModes('ds.gap')).toEqual([number(4), number(4)]);
  const again = read(groups, reading.understanding.settings);
  expect(pathsOf(again)).toEqual(pathsOf(reading));
});

test.each<[string, Flat]>([
  ['is one variant of several', under(['ds.primary'], WHOLE_SET)],
  [
    'refers to the other',
    { 'ds.dark.color.name0': '{ds.semantic.color.name0}' },
  ],
])('a lone dark group stays one if it %s', (_, more) => {
  const reading = read({
    ...under(['ds.semantic', 'ds.dark'], WHOLE_SET),
    ...more,
  });
  expect(pathsOf(reading)).toContain('ds.dark.color.name1');
});

test('no modes are announced where every shorter path is in use', () => {
  const reading = read({ ...under(['light', 'dark']), page: 2, ink: 3 });
  expect(assumedIn(reading)).toEqual([]);
});

const inBothModes = (reading, path: string) =>
  ['light', 'dark'].map((mode) =>
    valueOf(reading, path, { [modesOf(reading).at(-1)[0]]: mode }),
  );

test.each([
  ['ds', 'ds.dark'],
  ['ds', 'dark.ds'],
])('the tokens of %s are the light of a lone %s', (base, dark) => {
  const flat = {
    ...under([base, dark], WHOLE_SET),
    button: '{ds.color.name0}',
    [`${dark}.color.name2`]: '{ds.color.name2}',
  };
  const reading = read(flat);
  expect(inBothModes(reading, 'ds.color.name0')).toEqual([0, 1].map(number));
  expect(inBothModes(reading, 'ds.color.name2')).toEqual([0, 0].map(number));
  expect(valueOf(reading, 'button')).toEqual(alias('ds.color.name0'));
  expect([pathsOf(reading).length, codesOf(reading)]).toEqual([9, []]);
  const again = read(flat, reading.understanding.settings);
  expect(again.tokens.tokens).toEqual(reading.tokens.tokens);
});

test.each([[[]], [['ds']]])(
  'the config lays a group over its parent, with %j for light',
  (light) => {
    const modeGroups = { Theme: { light, dark: ['ds.dark'] } };
    const reading = read(under(['ds', 'ds.dark']), { modeGroups });
    expect(pathsOf(reading)).toEqual(['ds.page', 'ds.ink']);
    expect(inBothModes(reading, 'ds.ink')).toEqual([0, 1].map(number));
  },
);

test('a lone dark group that others pick from stays one, and the note says how to change that', () => {
  const flat = {
    ...under(['ds', 'ds.dark'], WHOLE_SET),
    a: '{ds.dark.color.name0}',
  };
  const reading = read(flat);
  expect(pathsOf(reading)).toContain('ds.dark.color.name1');
  const [advice] = /"modeGroups": \{.*\}/.exec(reading.findings[0].message)!;
  const again = read(flat, JSON.parse(`{${advice}}`));
  expect(inBothModes(again, 'ds.color.name1')).toEqual([0, 1].map(number));
});

test("a component's light and dark variants are no modes", () => {
  const reading = read(under(['tip.variant.light', 'tip.variant.dark']));
  expect(pathsOf(reading)).toContain('tip.variant.dark.page');
});

test('the keys 1 and 1.5 both get the modes', () => {
  const reading = readFiles({
    'theme.ts': `const spacing = { 1: '4px', 1.5: '6px' };
      export const themes = { light: { spacing, page: '#fff' }, dark: { spacing, page: '#000' } };`,
  });
  expect(pathsOf(reading)).toEqual(['spacing.1', 'spacing.1.5', 'page']);
});
