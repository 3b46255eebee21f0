import { expect, test } from 'vitest';
import {
  alias,
  codesOf,
  color,
  number,
  px,
  read,
  readFiles,
  UNREADABLE,
  valueOf,
} from './reading';

const rem = (value: number) => ({ kind: 'dimension', value, unit: 'rem' });
const text = (value: string) => ({ kind: 'string', value });
const RED = color('srgb', [1, 0, 0]);
const known = { red: { value: '#f00', note: 'warm' }, gap: { value: '4px' } };

test.each<[string, object, unknown]>([
  ['color', { value: 'ff0000' }, RED],
  ['color-opacity', { value: '00000000' }, color('srgb', [0, 0, 0], 0)],
  ['weight', { value: '-Bold' }, text('-Bold')],
  ['color', { value: 'red', type: 'brand' }, RED],
  ['size', { value: '1.5' }, rem(1.5)],
  ['size', { value: '2PX' }, px(2)],
  ['any', { value: 2, type: 'fontSize' }, rem(2)],
  ['any', { value: 2, attributes: { category: 'size' } }, rem(2)],
  ['any', { value: 2, unit: 'px' }, px(2)],
  ['spacing', { value: 8 }, px(8)],
  ['time', { value: '250' }, { kind: 'duration', value: 250, unit: 'ms' }],
  ['weight', { value: '600' }, { kind: 'fontWeight', value: 600 }],
  ['columns', { value: '12' }, number(12)],
  ['content', { value: '360' }, text('360')],
  ['any', { value: '{known.red.value}' }, alias('known.red')],
  ['any', { value: '{known.red}' }, alias('known.red')],
  ['any', { value: '{known.red.note}' }, text('warm')],
  ['any', { value: 'up {known.gap.value}' }, text('up 4px')],
  ['__proto__', { value: 1 }, number(1)],
])('%s with %j', (group, token, want) => {
  const reading = read({ known, [group]: { x: token } });
  expect(reading.format).toBe('Style Dictionary');
  expect(codesOf(reading)).toEqual([]);
  expect(valueOf(reading, `${group}.x`)).toEqual(want);
});

test.each<[object, string]>([
  [{ value: '#12345' }, 'UNREADABLE_VALUE'],
  [{ value: 'redd' }, 'UNREADABLE_VALUE'],
  [{ value: { any: 'thing' } }, 'UNKNOWN_TYPE'],
])('the colour %j stays, without a value', (x, want) => {
  const reading = read({ known, color: { x } });
  expect(codesOf(reading)).toEqual([want]);
  expect(valueOf(reading, 'color.x')).toEqual(UNREADABLE);
});

test('a mistyped key is not a removal', () => {
  const reading = read({ known, color: { x: { vaule: '#fff' } } });
  expect(codesOf(reading)).toEqual(['MISSING_TOKEN_VALUE']);
  expect(reading.tokens.incomplete).toBe(true);
});

test('a token may hold tokens', () => {
  const reading = read({
    size: { s: { value: 1, px: { value: '16px' } }, t: { value: '{size.s}' } },
  });
  expect(valueOf(reading, 'size.t')).toEqual(alias('size.s.$root'));
  expect(valueOf(reading, 'size.s.px')).toEqual(px(16));
});

test('comments, deprecation and other keys are kept', () => {
  const x = {
    value: '#000',
    comment: 'Not {known.red.note}',
    deprecated: true,
  };
  const { tokens } = read({ known, x: { ...x, public: true } });
  expect(tokens.tokens.get('x')).toMatchObject({
    description: 'Not warm',
    deprecated: true,
    extensions: { 'com.styledictionary': { public: true } },
  });
});

test('as the other half of a move to DTCG, its files are listed with the reason', () => {
  const reading = readFiles({
    'new.json': {
      red: { $type: 'color', $value: '#f00' },
      other: { $type: 'number', $value: 1 },
    },
    'rest.json': known,
    'settings.json': { port: 80 },
  });
  expect(reading.files.map(({ reason }) => reason)).toEqual([
    undefined,
    'Style Dictionary tokens, but DTCG is read',
    'Holds no tokens',
  ]);
  expect(codesOf(reading)).toEqual(['MIXED_FORMATS']);
  expect(reading.tokens.incomplete).toBe(true);
});
