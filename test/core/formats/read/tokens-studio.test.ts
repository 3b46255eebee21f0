import { describe, expect, it } from 'vitest';
import {
  alias,
  codesOf,
  color,
  definitionOf,
  modesOf,
  number,
  px,
  read,
  readFiles,
  token,
  valueOf,
} from './reading';

const legacy = (type: string, value: unknown, rest = {}) => ({
  type,
  value,
  ...rest,
});
const size = (value: unknown) => legacy('sizing', value);
const theme = (group: string, name: string, selectedTokenSets) => ({
  group,
  name,
  selectedTokenSets,
});
const modify = (type: string, value: string, rest = {}) => ({
  $extensions: {
    'studio.tokens': { modify: { type, value, space: 'srgb', ...rest } },
  },
});
const BASE = {
  four: size('4'),
  rem: size('1rem'),
  red: legacy('color', '#f00'),
  half: legacy('opacity', '50%'),
};
const readOne = (it: unknown) => read({ global: { ...BASE, it }, $themes: [] });
const composite = (parts) => ({ kind: 'composite', parts });

describe('recognising Tokens Studio', () => {
  it.each([
    [true, { a: size('4') }],
    [true, { a: token('number', 2), b: token('number', '{a} * 2') }],
    [
      true,
      { core: { a: token('number', 2) }, more: { b: token('number', '{a}') } },
    ],
    [false, { g: { a: token('number', 2), b: token('number', '{g.a}') } }],
    [false, { g: { a: token('number', 2), b: token('number', '{a}') } }],
    [false, { a: { value: '#fff' }, b: { value: '{a}' } }],
    [false, { a: legacy('spacing', '4px'), b: { value: '{a.value}' } }],
    [false, { resolutionOrder: [], a: size('4') }],
  ])('is %s for %j', (claimed, content) => {
    expect(read(content).format === 'Tokens Studio').toBe(claimed);
  });
});

describe('Tokens Studio values', () => {
  it.each([
    [size('{four}'), alias('four')],
    [size('{gone}'), alias('gone')],
    [size('1 + {four} * 2^3'), px(33)],
    [size('roundTo({four} / 3, 1)'), px(1.3)],
    [size('max({four}, 6PX) - 1'), px(5)],
    [size('-{four}'), px(-4)],
    [size('{four}\u00a0* 2'), px(8)],
    [legacy(' BorderRadius', '4'), px(4)],
    [size('{rem} * {four}'), { kind: 'dimension', value: 4, unit: 'rem' }],
    [legacy('opacity', '20%'), number(0.2)],
    [legacy('lineHeights', '150%'), number(1.5)],
    [legacy('lineHeights', '24'), px(24)],
    [
      legacy('letterSpacing', '-5%'),
      { kind: 'dimension', value: -0.05, unit: 'em' },
    ],
    [
      legacy('fontWeights', 'Semi Bold'),
      { kind: 'fontWeight', value: 'semi-bold' },
    ],
    [legacy('other', 'inset {four}'), { kind: 'string', value: 'inset 4px' }],
    [legacy('color', 'oklch(0.5, 0.1, 20)'), color('oklch', [0.5, 0.1, 20])],
    [
      legacy('color', 'set_hue(oklch(0.5 0.1 20), 10 * 3)'),
      color('oklch', [0.5, 0.1, 30]),
    ],
    [legacy('color', 'rgba(#f00, 50%)'), color('srgb', [1, 0, 0], 0.5)],
    [
      legacy('color', 'rgba({red}, {half})'),
      { kind: 'composed', color: alias('red'), opacity: alias('half') },
    ],
    [
      legacy('color', '{red}', modify('alpha', '0.2')),
      { kind: 'composed', color: alias('red'), opacity: number(0.2) },
    ],
    [
      legacy('color', '{red}', modify('lighten', '0.5')),
      color('srgb', [1, 0.5, 0.5]),
    ],
    [
      legacy('color', '{red}', modify('mix', '0.25', { color: '#00f' })),
      color('srgb', [0.75, 0, 0.25]),
    ],
    [
      legacy('boxShadow', {
        x: 1,
        y: '{four}',
        color: '{red}',
        type: 'innerShadow',
      }),
      composite({
        offsetX: px(1),
        offsetY: alias('four'),
        blur: px(0),
        spread: px(0),
        color: alias('red'),
        inset: { kind: 'boolean', value: true },
      }),
    ],
    [
      legacy('typography', {
        fontSize: '{four} * 4',
        lineHeight: 'AUTO',
        textCase: 'none',
      }),
      composite({ fontSize: px(16) }),
    ],
    [
      legacy('color', 'linear-gradient({red}, {red}, rgb(0, 0, 0) 80%)'),
      {
        kind: 'list',
        items: [
          composite({ color: alias('red'), position: number(0) }),
          composite({ color: alias('red'), position: number(0.4) }),
          composite({ color: color('srgb', [0, 0, 0]), position: number(0.8) }),
        ],
        direction: '180deg',
        isImage: true,
      },
    ],
  ])('reads %j', (given, want) => {
    const reading = readOne(given);
    expect(valueOf(reading, 'it')).toEqual(want);
    expect(reading.findings).toEqual([]);
  });

  it.each([
    ['VALUE_NOT_KEPT', size('{four} -{four}')],
    ['VALUE_NOT_KEPT', legacy('asset', 'logo.png')],
    ['VALUE_NOT_KEPT', legacy('composition', { fill: '{red}' })],
    ['UNREADABLE_VALUE', size('1em + 2px')],
    ['UNREADABLE_VALUE', size('{gone} * 2')],
    ['UNREADABLE_VALUE', size('{it} * 2')],
    ['UNREADABLE_VALUE', size('1 / 0')],
    ['UNREADABLE_VALUE', size('constructor(1)')],
    ['UNREADABLE_VALUE', size('Math.max(1)')],
    ['UNREADABLE_VALUE', size(`${'1+'.repeat(600)}1`)],
    ['UNREADABLE_VALUE', legacy('color', '{red}', modify('blur', '1'))],
  ])('keeps a token with %s (%#)', (code, given) => {
    const reading = readOne(given);
    expect(valueOf(reading, 'it').kind).toBe(
      code === 'VALUE_NOT_KEPT' ? 'raw' : 'unreadable',
    );
    expect(reading.findings).toMatchObject([
      { code, path: 'it', file: 'tokens.json', line: expect.any(Number) },
    ]);
  });

  it('marks an opacity, and keeps scopes', () => {
    const $extensions = { 'com.figma.scopes': ['OPACITY'] };
    const { tokens } = readOne(legacy('opacity', 0.5, { $extensions })).tokens;
    expect(tokens.get('it')).toMatchObject({
      typedAsOpacity: true,
      figma: { scopes: ['OPACITY'] },
    });
  });

  it('makes a token with children the root of their group', () => {
    const reading = readOne({ ...size('1'), wide: size('{it}') });
    expect(valueOf(reading, 'it.wide')).toEqual(alias('it.$root'));
  });
});

describe('Tokens Studio sets', () => {
  const files = {
    'core.json': { unit: size('4'), gap: size('1') },
    'brand/a.json': { gap: size('{unit} * {scale}') },
    'brand/b.json': { gap: size('2') },
    'roomy.json': { scale: legacy('number', 3) },
    'tight.json': { scale: legacy('number', 1) },
    '$themes.json': [
      theme('Brand', 'A', { 'brand/a': 'enabled', core: 'source' }),
      theme('Brand', 'B', {
        'brand/a': 'disabled',
        'brand/b': 'enabled',
        core: 'source',
      }),
      theme('Density', 'Roomy', { roomy: 'enabled' }),
      theme('Density', 'Tight', { tight: 'enabled' }),
    ],
  };

  it('computes a value for each combination of themes', () => {
    const reading = readFiles(files);
    expect(modesOf(reading)).toEqual([
      ['core', ['Value']],
      ['Brand', ['A', 'B']],
      ['Density', ['Roomy', 'Tight']],
    ]);
    expect(definitionOf(reading, 'gap')).toMatchObject({
      value: px(12),
      expression: '{unit} * {scale}',
    });
    expect(valueOf(reading, 'gap', { Density: 'Tight' })).toEqual(px(4));
    expect(valueOf(reading, 'gap', { Brand: 'B' })).toEqual(px(2));
    expect(reading.findings).toEqual([]);
  });

  it('lets no unused set change a theme', () => {
    const reading = readFiles({ ...files, 'zz.json': { unit: size('9') } });
    expect(valueOf(reading, 'unit')).toEqual(px(4));
    expect(codesOf(reading)).toEqual(['SET_IN_NO_THEME']);
  });

  it('says that tokenSetOrder lacks a set that a theme uses', () => {
    const reading = read({
      core: BASE,
      late: { gap: size('2') },
      $themes: [theme('', 'A', { core: 'enabled', late: 'enabled' })],
      $metadata: { tokenSetOrder: ['core'] },
    });
    expect(reading.findings).toMatchObject([
      {
        code: 'STALE_SET_ORDER',
        message: expect.stringContaining('leaves out late'),
      },
    ]);
  });

  it('says that a set replaces a token of another where no theme keeps both', () => {
    const reading = read({
      core: BASE,
      patch: { four: size('5') },
      $themes: [],
      $metadata: { tokenSetOrder: ['core', 'patch'] },
    });
    expect(reading.findings).toMatchObject([
      { code: 'SET_OVERRIDDEN', path: 'four' },
    ]);
    expect(valueOf(reading, 'four')).toEqual(px(5));
  });

  it('is incomplete when a theme’s set is missing', () => {
    const $themes = [theme('', 'A', { core: 'enabled', gone: 'enabled' })];
    const reading = read({ core: BASE, $themes });
    expect(codesOf(reading)).toEqual(['MISSING_SOURCE']);
    expect(reading.tokens.incomplete).toBe(true);
  });

  it('lets the later set of tokenSetOrder win', () => {
    const reading = read({
      a: { gap: size('1') },
      b: { gap: size('2') },
      $themes: [theme('G', 'T', { a: 'enabled', b: 'enabled' })],
      $metadata: { tokenSetOrder: ['b', 'a'] },
    });
    expect(valueOf(reading, 'gap')).toEqual(px(1));
  });

  it('makes modes of light and dark with no themes', () => {
    const reading = readFiles({
      'dark.json': { gap: size('2') },
      'light.json': { gap: size('1') },
    });
    expect(modesOf(reading)).toEqual([['Modes', ['light', 'dark']]]);
  });
});

it.each([
  ['1rem + 2px', px(12)],
  ['24px - 0.5rem', px(19)],
  ['max(1rem, 8px)', px(10)],
  ['1rem + 1rem + 0px', { kind: 'dimension', value: 2, unit: 'rem' }],
])('works out %s with the config’s rem base', (value, want) => {
  const reading = readFiles({
    'lockstep.config.json': { remBase: 10 },
    'tokens.json': { it: legacy('spacing', value) },
  });
  expect(reading.findings).toEqual([]);
  expect(valueOf(reading, 'it')).toEqual(want);
});

describe('a sum under a type that does not say what it is', () => {
  it.each([
    ['fontSizeRaw', '16px * 1.25', px(20)],
    ['fontSizeRaw', '{four} * 1.5', px(6)],
    ['fontSizeRaw', '{four} + 2', px(6)],
    ['mine', '8px + 2px', px(10)],
    ['mine', '1.5 * 1.5', number(2.25)],
    ['other', '16px * 1.25', px(20)],
  ])('%s "%s" is worked out', (type, sum, want) => {
    const reading = readOne(legacy(type, sum));
    expect(codesOf(reading)).toEqual([]);
    expect(valueOf(reading, 'it')).toEqual(want);
  });

  it.each(['2024-01-02', '16/9', '1 / 3', '{rem}/{four}'])(
    '"%s" is no sum, and stays as written',
    (text) => {
      const reading = readOne(legacy('mine', text));
      expect(valueOf(reading, 'it')).toEqual({ kind: 'raw', text });
    },
  );
});
