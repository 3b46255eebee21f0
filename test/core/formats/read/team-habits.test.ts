import { describe, expect, test } from 'vitest';
import { checkContract } from '../../../../src/core/features/contract/check-contract';
import {
  alias,
  codesOf,
  color,
  modesOf,
  number,
  px,
  read,
  readFiles,
  token,
  valueOf,
} from './reading';

const BLACK = color('srgb', [0, 0, 0]);
const WHITE = color('srgb', [1, 1, 1]);
const DARK = { tokens: 'dark' };
const text = (value: string) => ({ kind: 'string', value });

describe('a value beside a token’s own', () => {
  test.each<[string, object]>([
    ['$value', { dark: { $value: '#000' } }],
    ['$value', { dark: '#000' }],
    ['$value', { darkValue: '#000' }],
    ['$value', { $extensions: { dark: '#000' } }],
    ['$value', { $extensions: { 'com.acme': { darkValue: '#000' } } }],
    ['$value', { $extensions: { mode: { dark: '#000' } } }],
    ['value', { dark: 'black' }],
    ['value', { valueDark: '#000' }],
    ['value', { darkMode: '#000' }],
    ['value', { themes: { dark: '#000' } }],
    ['value', { attributes: { darkValue: '#000' } }],
  ])('%s with %j has a dark mode', (key, beside) => {
    const type = key.replace('value', 'type');
    const reading = read({
      ink: { [type]: 'color', [key]: '#fff', ...beside },
    });
    expect(valueOf(reading, 'ink', DARK)).toEqual(BLACK);
    expect(valueOf(reading, 'ink')).toEqual(WHITE);
    expect(codesOf(reading)).toEqual([]);
  });

  test('is no mode if it is a flag', () => {
    const reading = read({ ink: { value: '#fff', dark: true } });
    expect(modesOf(reading)).toEqual([['tokens', ['Value']]]);
  });

  test('is a shade where the file nests other shades', () => {
    const shade = { $value: '#000' };
    const reading = read({
      red: token('color', '#f00', { dark: shade }),
      blue: token('color', '#00f', { light: shade, dark: shade }),
    });
    expect(codesOf(reading)).toEqual(Array(3).fill('TOKEN_INSIDE_TOKEN'));
  });

  test('is told of if it is a colour for no known mode', () => {
    const reading = read({ ink: { value: '#fff', print: '#000' } });
    expect(codesOf(reading)).toEqual(['UNKNOWN_KEY']);
  });
});

describe('plain JSON', () => {
  const palette = { primitive: { color: { black: '#000' } } };

  test('has its category under a tier', () => {
    const reading = read({ primitive: { 'spacing-2': '2px' } });
    expect(valueOf(reading, 'primitive.spacing-2')).toEqual(px(2));
  });

  test('has files of any scale beside a palette', () => {
    const reading = readFiles({
      'a.json': palette,
      'b.json': { primitive: { 'opacity-a10': 0.1, 'effect-1': '1px' } },
      'settings.json': { window: { width: 800, delay: 3 } },
    });
    expect([...reading.tokens.tokens.keys()]).toEqual([
      'primitive.color.black',
      'primitive.opacity-a10',
      'primitive.effect-1',
    ]);
  });

  test('has pointers as aliases', () => {
    const $ref = 'core/json/a.json#/primitive/color/black';
    const reading = read({ semantic: { ink: { $ref } } });
    expect(valueOf(reading, 'semantic.ink')).toEqual(
      alias('primitive.color.black'),
    );
  });

  test('is no schema', () => {
    const properties = { color: { $ref: 'a.json#/definitions/color' } };
    expect(read({ properties }).tokens.tokens.size).toBe(0);
  });
});

describe('with no manifest', () => {
  const radius = { radius: { s: { value: '4px', type: 'borderRadius' } } };
  const noted = (value: string) => ({ value, type: 'color', comment: 'Ink' });

  test('keys that Tokens Studio never writes outweigh one type name', () => {
    const reading = readFiles({
      'a.json': radius,
      'b.json': { ink: { a: noted('#000') } },
      'c.json': { paper: { a: noted('#fff') } },
    });
    expect(reading.format).toBe('Style Dictionary');
    expect(valueOf(reading, 'radius.s')).toEqual(px(4));
  });

  test('a build with Style Dictionary’s own transforms settles a tie', () => {
    const files = { 't/a.json': radius, 't/b.json': { ink: noted('#000') } };
    const platforms = { css: { transformGroup: 'css' } };
    const config = { source: ['t/*.json'], platforms };
    expect(readFiles(files).format).toBe('Tokens Studio');
    expect(readFiles({ ...files, 'config.json': config }).format).toBe(
      'Style Dictionary',
    );
  });
});

test('Tokens Studio takes Style Dictionary’s keys and type names', () => {
  const reading = read({
    $metadata: { tokenSetOrder: ['core'] },
    core: {
      a: { value: '#000', type: 'color', comment: 'Ink', deprecated: true },
      b: { value: '{a.value}', type: 'color' },
      fast: { value: '100ms', type: 'time' },
      ease: { value: 'cubic-bezier(0, 0, 1, 1)', type: 'cubic-bezier' },
    },
  });
  const { tokens } = reading.tokens;
  expect(tokens.get('a')).toMatchObject({
    description: 'Ink',
    deprecated: true,
  });
  expect(valueOf(reading, 'b')).toEqual(alias('a'));
  expect(tokens.get('fast').type).toBe('duration');
  expect(tokens.get('ease').type).toBe('cubicBezier');
  expect(codesOf(reading)).toEqual([]);
});

describe('DTCG', () => {
  const shadow = { x: 0, y: 1, blur: 2, spread: 0, color: '#000' };

  test.each<[string, string, unknown, string]>([
    ['label', 'text', 'Save', 'string'],
    ['case', 'other', 'uppercase', 'string'],
    ['family', 'font', 'Inter', 'fontFamily'],
    ['weight', 'font', 400, 'fontWeight'],
    ['s', 'spacing', 4, 'dimension'],
    ['off', 'opacity', 0.4, 'number'],
    ['low', 'boxShadow', shadow, 'shadow'],
  ])('reads %s of the type "%s"', (name, $type, value, type) => {
    const reading = readFiles({
      'tokens.json': { [name]: token($type, value) },
      'lockstep.config.json': { formats: { 'tokens.json': 'dtcg' } },
    });
    expect(reading.tokens.tokens.get(name)?.type).toBe(type);
    expect(codesOf(reading)).toEqual(['UNKNOWN_TYPE']);
  });

  test.each<[string, string]>([
    ['Save', 'INFERRED_TYPE'],
    ['var(--ink)', 'INFERRED_TYPE'],
    ['#ff00f', 'MISSING_TYPE'],
    ['16pz', 'MISSING_TYPE'],
  ])('gives an untyped %j %s', ($value, code) => {
    expect(codesOf(read({ a: { $value } }))).toEqual([code]);
  });

  test('takes the parts of a typography from strings and numbers', () => {
    const reading = read({
      face: token('string', 'Inter'),
      bold: token('string', 'SemiBold'),
      large: token('number', 20),
      title: token('typography', {
        fontFamily: '{face}',
        fontWeight: '{bold}',
        fontSize: '{large}',
        lineHeight: 1.2,
        letterSpacing: 0,
      }),
    });
    expect(valueOf(reading, 'title')).toMatchObject({
      parts: { fontWeight: { kind: 'fontWeight', value: 'semi-bold' } },
    });
    expect(checkContract(reading).map(({ code }) => code)).not.toContain(
      'REFERENCE_TYPE',
    );
  });

  test('fills in references to values that are no tokens', () => {
    const reading = readFiles({
      'options.json': { options: { gap: '4px', ratio: 2 } },
      'tokens.json': {
        a: token('dimension', 'calc({options.gap} * {options.ratio})'),
        b: token('number', '{options.ratio}'),
      },
    });
    expect(valueOf(reading, 'a')).toEqual(px(8));
    expect(valueOf(reading, 'b')).toEqual(number(2));
    expect(codesOf(reading)).toEqual(['UNKNOWN_KEY']);
  });

  test('reads a reference that is spelled a little differently', () => {
    const reading = read({
      font: { semi_bold: token('string', 'a'), '1-5': token('string', 'b') },
      near: token('string', '{font.Semi Bold}'),
      inside: token('string', 'is {font.semi-bold}'),
      far: token('string', '{font.15}'),
    });
    expect(valueOf(reading, 'near')).toEqual(alias('font.semi_bold'));
    expect(valueOf(reading, 'inside')).toEqual(text('is a'));
    expect(valueOf(reading, 'far')).toEqual(alias('font.15'));
    expect(codesOf(reading)).toEqual(Array(2).fill('INEXACT_REFERENCE'));
  });

  test.each<[string, unknown, unknown]>([
    ['duration', 200, { kind: 'duration', value: 200, unit: 'ms' }],
    ['duration', 0.2, { kind: 'duration', value: 0.2, unit: 's' }],
    ['color', { h: 210, s: 50, l: '40%' }, color('hsl', [210, 50, 40])],
    ['color', { h: 9, s: 0.5, l: 1, a: 0.2 }, color('hsl', [9, 50, 100], 0.2)],
    [
      'color',
      'oklch({ink} / {half})',
      { kind: 'composed', color: alias('ink'), opacity: alias('half') },
    ],
  ])('reads a %s of %j', (type, value, wanted) => {
    const reading = read({
      ink: token('color', 'oklch(0.5 0.1 200)'),
      half: token('number', 0.5),
      it: token(type, value),
    });
    expect(valueOf(reading, 'it')).toEqual(wanted);
  });
});

test.each([
  [{ transform: 'color-shade', shade: 'dark' }, ['VALUE_NOT_KEPT']],
  [{ transform: 'color', params: { alpha: -0.8 } }, ['VALUE_NOT_KEPT']],
  [{ darken: 0.2 }, ['VALUE_NOT_KEPT']],
  [{ transform: 'hex', shade: 500 }, []],
])('a colour with %j gives %j', (keys, codes) => {
  const reading = read({
    color: { a: { value: '#00f' }, b: { value: '{color.a}', ...keys } },
  });
  expect(codesOf(reading)).toEqual(codes);
});

describe('sets with no themes', () => {
  const sized = (name: string, value: number) => ({
    [name]: { value, type: 'spacing' },
  });

  test('are one collection where folders name the modes', () => {
    const reading = readFiles({
      'dark/gap.json': sized('a', 1),
      'dark/pad.json': sized('b', 1),
      'light/gap.json': sized('a', 2),
      'light/pad.json': sized('b', 2),
    });
    expect(modesOf(reading)).toEqual([['Modes', ['light', 'dark']]]);
  });
});

test.each([
  [{ top: '1px', right: '0', bottom: '2px', left: '0' }],
  [{ 'offset-x': '1px', 'offset-y': '2px' }],
  [{ x: '1px', y: '2px' }],
])('the sides in %j are no modes', (sides) => {
  const reading = read({ padding: token('dimension', sides) });
  expect(modesOf(reading)).toEqual([['tokens', ['Value']]]);
  expect(valueOf(reading, 'padding').kind).toBe('raw');
  expect(codesOf(reading)).toEqual(['BROWSER_VALUE']);
});
