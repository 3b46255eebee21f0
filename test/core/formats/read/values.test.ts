import { describe, expect, test } from 'vitest';
import {
  alias,
  codesOf,
  color,
  number,
  px,
  read,
  token,
  UNREADABLE,
  valueOf,
} from './reading';

const red = color('srgb', [1, 0, 0]);
const text = (value: string) => ({ kind: 'string', value });
const parts = (given: object) => ({ kind: 'composite', parts: given });
const list = (...items: unknown[]) => ({ kind: 'list', items });
const ms = (value: number) => ({ kind: 'duration', value, unit: 'ms' });
const curve = (...value: number[]) => ({ kind: 'cubicBezier', value });
const layer = { color: '#f00', offsetX: 0, offsetY: '1px', blur: 2, spread: 0 };
const layerParts = {
  color: red,
  offsetX: px(0),
  offsetY: px(1),
  blur: px(2),
  spread: px(0),
};

describe('values', () => {
  test.each<[string, unknown, unknown]>([
    ['color', '#F00', red],
    ['color', '#ff000033', color('srgb', [1, 0, 0], 0.2)],
    ['color', 'rgba(255, 0, 0, 0.5)', color('srgb', [1, 0, 0], 0.5)],
    ['color', 'transparent', color('srgb', [0, 0, 0], 0)],
    ['color', 'hsl(120 7% 50%)', color('hsl', [120, 7, 50])],
    ['color', 'hwb(120 10% 20%)', color('hwb', [120, 10, 20])],
    ['color', 'oklch(0.5 0.1 none)', color('oklch', [0.5, 0.1, 'none'])],
    ['color', 'lab(50 10 -20)', color('lab', [50, 10, -20])],
    ['color', 'color(display-p3 1 0 0)', color('display-p3', [1, 0, 0])],
    ['color', 'color(xyz-d50 0.1 0.2 0.3)', color('xyz-d50', [0.1, 0.2, 0.3])],
    [
      'color',
      { colorSpace: 'srgb', components: [1, 0, 0], alpha: 0.5, hex: '#00ff00' },
      color('srgb', [1, 0, 0], 0.5),
    ],
    [
      'color',
      { colorSpace: 'hsl', components: ['none', 0, 100] },
      color('hsl', ['none', 0, 100]),
    ],
    ['dimension', { value: 1.5, unit: 'rem' }, { ...px(1.5), unit: 'rem' }],
    ['dimension', ' 16PX ', px(16)],
    ['dimension', -4, px(-4)],
    ['dimension', '50vh', { ...px(50), unit: 'vh' }],
    ['dimension', '100%', { ...px(100), unit: '%' }],
    ['duration', '200ms', ms(200)],
    ['duration', { value: 1, unit: 's' }, { ...ms(1), unit: 's' }],
    ['number', '0.5', number(0.5)],
    ['fontWeight', 'Semi Bold', { kind: 'fontWeight', value: 'semi-bold' }],
    ['fontWeight', '700', { kind: 'fontWeight', value: 700 }],
    ['fontFamily', 'Inter', { kind: 'fontFamily', value: 'Inter' }],
    [
      'fontFamily',
      '"Noto Sans", serif',
      { kind: 'fontFamily', value: ['Noto Sans', 'serif'] },
    ],
    ['cubicBezier', [0, -1, 1, 2], curve(0, -1, 1, 2)],
    ['cubicBezier', 'cubic-bezier(0.2, 0, 0, 1)', curve(0.2, 0, 0, 1)],
    ['string', 'Hello {name}', text('Hello {name}')],
    ['boolean', false, { kind: 'boolean', value: false }],
    ['strokeStyle', 'dashed', text('dashed')],
    [
      'strokeStyle',
      { dashArray: ['2px', '{gap}'], lineCap: 'round' },
      parts({ dashArray: list(px(2), alias('gap')), lineCap: text('round') }),
    ],
    [
      'border',
      { color: '{ink}', width: '1px', style: 'solid' },
      parts({ color: alias('ink'), width: px(1), style: text('solid') }),
    ],
    [
      'transition',
      { duration: '1ms', delay: 0, timingFunction: 'linear' },
      parts({
        duration: ms(1),
        delay: ms(0),
        timingFunction: curve(0, 0, 1, 1),
      }),
    ],
    ['shadow', layer, parts(layerParts)],
    [
      'shadow',
      [{ ...layer, inset: true }, '{low}'],
      list(
        parts({ ...layerParts, inset: { kind: 'boolean', value: true } }),
        alias('low'),
      ),
    ],
    [
      'gradient',
      [{ color: 'red', position: 0 }],
      list(parts({ color: red, position: number(0) })),
    ],
  ])('%s %j', (type, given, want) => {
    const reading = read({ a: token(type, given) });
    expect(reading.findings).toEqual([]);
    expect(valueOf(reading, 'a')).toEqual(want);
  });

  test.each<[string, unknown]>([
    ['color', '#12345'],
    ['color', '100'],
    ['color', 'rgb(1, 2'],
    ['color', { r: 1, g: 0, b: 0 }],
    ['color', { colorSpace: 'cmyk', components: [0, 0, 0] }],
    ['color', { colorSpace: 'srgb', components: [255, 0, 0] }],
    ['color', { colorSpace: 'srgb', components: [1, 0] }],
    ['color', { colorSpace: 'srgb', components: [1, 0, 0], alpha: 50 }],
    ['dimension', '16 pixels'],
    ['dimension', { value: 16 }],
    ['dimension', null],
    ['duration', 2],
    ['number', '1px'],
    ['fontWeight', 1001],
    ['fontFamily', []],
    ['cubicBezier', [2, 0, 0, 1]],
    ['boolean', 'yes'],
    ['strokeStyle', 'wavy'],
    ['shadow', { ...layer, blur: 'soft' }],
    ['typography', 'Inter'],
  ])('%s %j is unreadable, and the token stays', (type, given) => {
    const reading = read({ a: token(type, given) });
    expect(valueOf(reading, 'a')).toEqual(UNREADABLE);
    expect(reading.tokens.incomplete).toBe(false);
    expect(reading.findings).toMatchObject([
      {
        code: 'UNREADABLE_VALUE',
        severity: 'error',
        path: 'a',
        file: 'tokens.json',
      },
    ]);
  });

  test('an alpha is not dropped from a colour that is kept as written', () => {
    const reading = read({ a: token('color', 'currentColor', { alpha: 0.5 }) });
    expect(codesOf(reading)).toEqual(['UNREADABLE_VALUE']);
  });

  test('a missing or an unknown part is a warning', () => {
    const reading = read({
      a: token('typography', {
        fontSize: 16,
        lineHeight: 1.5,
        wordSpacing: 2,
      }),
    });
    expect(codesOf(reading)).toEqual(['MISSING_PART', 'UNKNOWN_KEY']);
    expect(valueOf(reading, 'a')).toEqual(
      parts({ fontSize: px(16), lineHeight: number(1.5) }),
    );
  });
});

describe('types', () => {
  test.each<[unknown, string, string]>([
    ['#f00', 'color', 'INFERRED_TYPE'],
    ['1rem', 'dimension', 'INFERRED_TYPE'],
    [{ value: 1, unit: 's' }, 'duration', 'INFERRED_TYPE'],
    [4, 'number', 'INFERRED_TYPE'],
    [[layer], 'shadow', 'INFERRED_TYPE'],
    ['black', 'unknown', 'MISSING_TYPE'],
    ['50%', 'dimension', 'INFERRED_TYPE'],
  ])('an untyped %j is %s', ($value, type, code) => {
    const reading = read({ a: { $value } });
    expect(reading.tokens.tokens.get('a')?.type).toBe(type);
    expect(codesOf(reading)).toEqual([code]);
  });

  test('an unknown type is a warning', () => {
    const reading = read({ a: token('grid', { rows: 2, columns: 3 }) });
    expect(reading.tokens.tokens.get('a')?.type).toBe('unknown');
    expect(valueOf(reading, 'a')).toEqual(UNREADABLE);
    expect(reading.findings).toMatchObject([
      { code: 'UNKNOWN_TYPE', severity: 'warning' },
    ]);
  });
});

test.each<[string, string, string]>([
  ['font-family-code', 'Menlo, monospace', 'fontFamily'],
  ['font-weight-bold', '700', 'fontWeight'],
  ['card-padding', '4px 8px', 'string'],
])('an untyped %s of %j is a %s, by its name', (name, $value, type) => {
  const reading = read({ [name]: { $value } });
  expect(reading.tokens.tokens.get(name).type).toBe(type);
  expect(codesOf(reading)).toEqual(['INFERRED_TYPE']);
});
