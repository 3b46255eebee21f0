import { describe, expect, test } from 'vitest';
import { nest } from '../../../token-files';
import {
  alias,
  codesOf,
  modesOf,
  number,
  read,
  readFiles,
  token,
  valueOf,
} from './reading';

const filesRead = ({ understanding }) =>
  understanding.sources.flatMap(({ files }) => files).sort();
const modeLists = (reading) => modesOf(reading).map(([, modes]) => modes);
const warnings = ({ findings }) =>
  findings.filter(({ severity }) => severity === 'warning');
const pair = (value: number) => nest({ 'x.a': value, 'x.b': value + 1 });
const gap = (value: string) => ({ gap: { type: 'spacing', value } });

describe('a copy in the same format is no mode', () => {
  test('when a folder repeats another, modes and all', () => {
    const reading = readFiles({
      'json/brand/acme.json': pair(1),
      'json/brand/zeta.json': pair(3),
      'tokens/brand/acme.json': pair(1),
      'tokens/brand/zeta.json': pair(3),
    });
    expect(modeLists(reading)).toEqual([['acme', 'zeta']]);
    expect(filesRead(reading)).toEqual([
      'tokens/brand/acme.json',
      'tokens/brand/zeta.json',
    ]);
  });

  test('but a brand that equals another stays one', () => {
    const files = Object.entries({ acme: 1, moss: 1, zeta: 5 }).flatMap(
      ([brand, value]) => [
        [`${brand}/light.json`, pair(value)],
        [`${brand}/dark.json`, pair(value + 2)],
      ],
    );
    expect(modeLists(readFiles(Object.fromEntries(files)))).toContainEqual([
      'acme',
      'moss',
      'zeta',
    ]);
  });

  test('when its folder is named for a step of a build', () => {
    const reading = readFiles({
      'css/a.css': ':root { --a: 1px; --b: var(--a) }',
      'css-optimized/a.css': ':root { --a: 1px; --b: 1px }',
    });
    expect(filesRead(reading)).toEqual(['css/a.css']);
  });

  test('when the other is called canonical', () => {
    const reading = readFiles({
      'type.base.json': pair(150),
      'global/type/canonical.json': pair(1.5),
    });
    expect(valueOf(reading, 'x.a')).toEqual(number(1.5));
    expect(filesRead(reading)).toEqual(['global/type/canonical.json']);
  });

  test('though a brand may be called that', () => {
    const reading = readFiles({
      'brands/canonical.json': pair(1),
      'brands/default.json': pair(3),
    });
    expect(modeLists(reading)).toEqual([['default', 'canonical']]);
  });
});

test('a dark file is no older version of a file that is not dark', () => {
  const reading = readFiles({
    'colors.v2.json': pair(1),
    'colors.dark.json': pair(3),
  });
  expect(filesRead(reading)).toHaveLength(2);
});

describe('light and dark that only a copy has', () => {
  const css = `:root { --ink: #112233; --page: #fefdfc; --edge: #445566 }
    [data-theme="dark"] { --ink: #fefdfc; --page: #112233 }`;

  test('are warned of, with the setting that reads them', () => {
    const reading = readFiles({
      'tokens/a.json': nest({ ink: '#112233', page: '#fefdfc' }),
      'dist/a.css': css,
    });
    expect(filesRead(reading)).toEqual(['tokens/a.json']);
    expect(warnings(reading)).toMatchObject([
      { message: expect.stringContaining('"sources": ["dist/a.css"]') },
    ]);
  });

  test('make it lead, in place of code that was followed only in part', () => {
    const reading = readFiles({
      'src/tokens.ts': `export const tokens = { ink: '#112233', page: '#fefdfc', edge: '#445566' };`,
      'css/a.css': css,
    });
    expect(filesRead(reading)).toEqual(['css/a.css']);
  });
});

describe('which files count', () => {
  test('the sets beside $themes do, though a build starts from what is made of them', () => {
    const reading = readFiles({
      'package.json': {},
      'config.json': { source: ['dist/a.json'], platforms: {} },
      'dist/a.json': gap('1'),
      'themes/core.json': gap('1'),
      'themes/$themes.json': [
        { name: 'A', selectedTokenSets: { core: 'enabled' } },
      ],
    });
    expect(filesRead(reading)).toContain('themes/core.json');
    expect(filesRead(reading)).not.toContain('dist/a.json');
  });

  test.each(['tokens/$meta.json', 'test-simple.json'])('not %s', (path) => {
    const reading = readFiles({
      'package.json': {},
      'tokens/a.json': pair(1),
      [path]: nest({ note: 1 }),
    });
    expect(filesRead(reading)).toEqual(['tokens/a.json']);
  });

  test('a source leads a somewhat larger copy that says when it was generated', () => {
    const reading = readFiles({
      'tokens.json': { a: { x: gap('1'), y: gap('2') }, $themes: [] },
      'data/all.json': {
        $metadata: { generatedAt: '2025-01-01', tokenSetOrder: [] },
        a: { x: gap('1'), y: gap('2'), z: gap('3') },
      },
    });
    expect(filesRead(reading)).toEqual(['tokens.json']);
  });
});

describe('a Tokens Studio theme that enables no set', () => {
  const firstMode = (name: string, selectedTokenSets: object) =>
    modeLists(
      read({
        a: gap('1'),
        b: gap('2'),
        $themes: [
          { name, selectedTokenSets },
          { name: 'Moss', selectedTokenSets: { b: 'enabled' } },
        ],
      }),
    ).at(-1)[0];

  test('is not the default if it only looks at the other themes’ sets', () => {
    expect(firstMode('All', { a: 'source', b: 'source' })).toBe('Moss');
  });

  test('is the default if it has values of its own', () => {
    expect(firstMode('Sand', { a: 'source' })).toBe('Sand');
  });
});

describe('names', () => {
  test('Figma exports with one file name are called after their folders', () => {
    const exported = (name: string) => ({
      [name]: token('number', 1),
      $extensions: { 'com.figma.modeName': 'Mode 1' },
    });
    const reading = readFiles({
      'badge/tokens.json': exported('a'),
      'link/tokens.json': exported('b'),
    });
    expect(modesOf(reading).map(([name]) => name)).toEqual(['badge', 'link']);
  });

  test('a collection of several subjects is not called after the first', () => {
    const reading = readFiles({
      'edge.moss.json': pair(1),
      'edge.sand.json': pair(3),
      'type.moss.json': nest({ 'y.a': 1, 'y.b': 2 }),
      'type.sand.json': nest({ 'y.a': 3, 'y.b': 4 }),
    });
    expect(modesOf(reading)).toEqual([['Theme', ['moss', 'sand']]]);
  });

  test('a mode keeps its file’s spelling', () => {
    const reading = readFiles({
      'small.json': pair(1),
      'xLarge.json': pair(3),
    });
    expect(modeLists(reading)).toEqual([['small', 'xLarge']]);
  });
});

describe('a table of modes beside a value', () => {
  const modesWith = (own: number, modes: object) =>
    modeLists(
      read({
        x: token('number', own, { $extensions: { 'com.figma.modes': modes } }),
      }),
    );

  test.each([
    [1, { light: 1, dark: 2 }, ['light', 'dark']],
    [2, { mobile: 1, desktop: 2 }, ['desktop', 'mobile']],
    [3, { light: 1, dark: 2 }, ['default', 'light', 'dark']],
    [1, { tablet: 1, desktop: 2 }, ['default', 'tablet', 'desktop']],
  ])('%j beside %j gives %j', (own, modes, want) => {
    expect(modesWith(own, modes)).toEqual([want]);
  });
});

test('a text property by itself is no mode', () => {
  const reading = read({
    italic: token('typography', { fontStyle: 'italic' }),
  });
  expect(modeLists(reading)).toEqual([['Value']]);
});

describe('one name in two collections of a manifest', () => {
  const readWith = (later: unknown) =>
    readFiles({
      'manifest.json': {
        collections: {
          Brand: { modes: { Acme: ['acme.json'], Zeta: ['zeta.json'] } },
          Page: { modes: { All: ['page.json'] } },
        },
      },
      'acme.json': { x: token('number', 1) },
      'zeta.json': { x: token('number', 2) },
      'page.json': { x: token('number', later), y: token('number', '{x}') },
    });

  test('is one token, if the later only points at the earlier', () => {
    const reading = readWith('{x}');
    expect(valueOf(reading, 'x', { Brand: 'Zeta' })).toEqual(number(2));
    expect(valueOf(reading, 'y')).toEqual(alias('x'));
    expect(codesOf(reading)).toEqual(['RIVAL_DEFINITIONS']);
    expect(reading.tokens.incomplete).toBe(false);
  });

  test('is an error, if values are lost', () => {
    expect(readWith(3).findings).toMatchObject([
      { code: 'RIVAL_DEFINITIONS', severity: 'error' },
      { code: 'RIVAL_DEFINITIONS', severity: 'error' },
    ]);
  });
});

describe('files named for the modes of other collections', () => {
  const y = (value: number) => nest({ 'y.a': value, 'y.b': value + 1 });
  const brands = { 'a/acme.json': pair(1), 'a/zeta.json': pair(3) };

  test('are those modes, though one holds much more than the other', () => {
    const reading = readFiles({
      ...brands,
      'b/acme.json': nest({ p: 1, q: 2, r: 3, s: 4, t: 5 }),
      'b/zeta.json': nest({ p: 6, q: 7 }),
    });
    expect(modesOf(reading)).toEqual([['Theme', ['acme', 'zeta']]]);
    expect(valueOf(reading, 'r', { Theme: 'zeta' })).toBeUndefined();
  });

  test('hold where both their modes are on', () => {
    const z = (value: number) => nest({ z: value, w: value });
    const reading = readFiles({
      ...brands,
      'b/light.json': y(1),
      'b/dark.json': y(3),
      'c/ink-acme-light.json': z(1),
      'c/ink-acme-dark.json': z(2),
      'c/ink-zeta-light.json': z(3),
      'c/ink-zeta-dark.json': z(4),
    });
    const [[brand], [scheme], ...others] = modesOf(reading);
    expect(others).toEqual([]);
    const inZeta = (mode: string) =>
      valueOf(reading, 'z', { [brand]: 'zeta', [scheme]: mode });
    expect(['light', 'dark'].map(inZeta)).toEqual([number(3), number(4)]);
  });
});

test('a Tokens Studio token may hold the unit of others', () => {
  const reading = read({
    a: { unit: { type: 'other', value: 'px' }, ...gap('8{unit}') },
    $themes: [],
  });
  expect(valueOf(reading, 'gap')).toMatchObject({ value: 8, unit: 'px' });
});

test('groups named for a tier and a scheme are modes', () => {
  const reading = readFiles({
    'light.json': nest({ 'semantic-light.page': 1, 'semantic-light.ink': 2 }),
    'dark.json': nest({ 'semantic-dark.page': 3, 'semantic-dark.ink': 4 }),
  });
  expect(modeLists(reading)).toEqual([['semantic-light', 'semantic-dark']]);
  expect(valueOf(reading, 'page')).toEqual(number(1));
});

test('code in scripts/ gives way, though it is named for tokens', () => {
  const reading = readFiles({
    'a.json': pair(1),
    'scripts/tokens.js': `export const colors = { ink: '#112233', page: '#fefdfc', edge: '#445566' };`,
  });
  expect(filesRead(reading)).toEqual(['a.json']);
});
