import { expect, test } from 'vitest';
import {
  alias,
  codesOf,
  color,
  number,
  px,
  read,
  readFiles,
  token,
  valueOf,
} from './reading';

const RED = color('srgb', [1, 0, 0]);
const colors = { red: '#F00', ink: '#111' };
const parts = (given: object) => ({ kind: 'composite', parts: given });
const sized = { fontSize: { s: ['12px', { lineHeight: '18px' }] } };

test.each<[object, string, unknown]>([
  [{ colors: { a: { b: 'red' } } }, 'colors.a.b', RED],
  [{ colors: { 'colors.a.b': '#f00' } }, 'colors.a.b', RED],
  [{ 'color.a': '#f00' }, 'color.a', RED],
  [{ colors, link: '{colors.red}' }, 'link', alias('colors.red')],
  [{ spacing: { 0: '0', 0.5: '2px' } }, 'spacing.0', px(0)],
  [{ 'spacing.0.5': 2 }, 'spacing.0.5', px(2)],
  [{ lineHeight: { snug: '1.3' } }, 'lineHeight.snug', number(1.3)],
  [sized, 'fontSize.s', px(12)],
  [sized, 'fontSize.s-lineHeight', px(18)],
  [
    { fontFamily: { ui: ['Lato', 'serif'] } },
    'fontFamily.ui',
    { kind: 'fontFamily', value: ['Lato', 'serif'] },
  ],
  [
    { theme: { colors: { red: '#900' }, extend: { colors } } },
    'colors.red',
    RED,
  ],
  [
    { boxShadow: { low: 'inset 0 1px 2px rgb(255 0 0)' } },
    'boxShadow.low',
    parts({
      color: RED,
      offsetX: px(0),
      offsetY: px(1),
      blur: px(2),
      spread: px(0),
      inset: { kind: 'boolean', value: true },
    }),
  ],
])('%j gives %s', (given, path, want) => {
  const reading = read(given);
  expect([reading.format, codesOf(reading)]).toEqual(['Plain JSON', []]);
  expect(valueOf(reading, path)).toEqual(want);
});

test.each<object>([
  { name: 'Shop', display: 'standalone', theme_color: '#fff' },
  { window: { width: 800, height: 600 }, timeout: '30s' },
  { 'cart.title': 'Your cart', 'font.family': 'Typeface' },
  { colors: { red: 'Rouge', blue: 'Bleu' } },
  { email: { value: 'a@b.c', type: 'string' }, age: { value: 3 } },
  { fill: '#fff', padding: { top: 8 }, children: [{ kind: 'leaf' }] },
])('%j is not tokens', (given) => {
  expect(codesOf(read(given))).toEqual(['NO_TOKENS']);
});

test('CSS that is no single value is kept as text, with one warning', () => {
  const reading = read({
    colors: { ...colors, own: 'currentColor' },
    width: { s: '4px', fit: 'calc(100% - 1px)' },
  });
  expect(reading.findings).toMatchObject([
    { code: 'INFERRED_TYPE', message: expect.stringContaining('2 tokens') },
  ]);
});

const facts = {
  components: [{ name: 'Card', path: 'src/Card.vue' }],
  conventions: { file_naming: { value: 'kebab-case', confidence: 1 } },
};
const groups = {
  colors,
  typography: { lead: { 'font-family': 'Lato', 'font-size': '20px' } },
  borders: { 'radius-none': '0' },
};

test.each<[string, Record<string, object>]>([
  ['d2c', { 'a.json': { d2c_schema_version: 1, ...groups, ...facts } }],
  [
    'd2c',
    {
      'design-tokens.json': { d2c_schema_version: 1, split_files: true },
      'tokens-colors.json': groups,
      'tokens-conventions.json': facts,
    },
  ],
  ['figma-to-design', { 'a.json': { styling_approach: 'mixed', ...groups } }],
])('%s gives its tokens and not its facts (%#)', (format, files) => {
  const reading = readFiles(files);
  expect([reading.format, reading.findings]).toEqual([format, []]);
  expect(reading.tokens.tokens.size).toBe(4);
  expect(valueOf(reading, 'borders.radius-none')).toEqual(px(0));
  expect(valueOf(reading, 'typography.lead')).toEqual(
    parts({
      fontFamily: { kind: 'fontFamily', value: 'Lato' },
      fontSize: px(20),
    }),
  );
});

test('a pointer to split files needs them', () => {
  const reading = read({ d2c_schema_version: 1, split_files: true });
  expect(codesOf(reading)).toEqual(['MISSING_SOURCE']);
});

test('figma_variables gives variable ids', () => {
  const reading = read({
    d2c_schema_version: 1,
    colors,
    figma_variables: { 'VariableID:4:2': 'colors.red', '4:3': 'colors.gone' },
  });
  expect(reading.tokens.tokens.get('colors.red').figma).toEqual({
    id: 'VariableID:4:2',
  });
  expect(codesOf(reading)).toEqual(['INVALID_PROPERTY']);
});

test("figmascope's keys may repeat their group", () => {
  const reading = readFiles({
    'tokens.json': {
      spacing: { 'spacing.6': token('dimension', 6) },
      typography: {},
    },
    'screens/Cart.json': { kind: 'stack', gap: { $ref: 'spacing.6' } },
  });
  expect(reading.findings).toEqual([]);
  expect(valueOf(reading, 'spacing.6')).toEqual(px(6));
});
