import { expect, test } from 'vitest';
import {
  assumedIn,
  codesOf,
  modesOf,
  number,
  px,
  readFiles,
  token,
  valueOf,
} from './reading';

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
