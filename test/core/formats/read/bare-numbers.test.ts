import { describe, expect, test } from 'vitest';
import { readCase } from '../../../cases';
import {
  assumedIn,
  codesOf,
  number,
  px,
  read,
  readFiles,
  token,
  valueOf,
} from './reading';

const rem = (value: number) => ({ kind: 'dimension', value, unit: 'rem' });
const scale = (values: number[], rest = {}) =>
  Object.fromEntries(values.map((value, index) => [index, { value, ...rest }]));
const stating = (bareNumber: string, file: string, content: unknown) =>
  readFiles({ [file]: content, 'lockstep.config.json': { bareNumber } });

test('a set from Tokens Studio with nothing to tell it by counts in pixels', async () => {
  const reading = await readCase('reading/studio-set-alone');
  expect(valueOf(reading, 'gap.m')).toEqual(px(16));
  expect(assumedIn(reading)).toEqual(['bareNumber']);
});

test.each<[string, object, { unit: string }]>([
  ['small sizes', { size: scale([1, 2, 48]) }, rem(1)],
  ['large sizes', { size: scale([1, 8, 16]) }, px(1)],
  [
    'large sizes beside small fonts',
    { size: { ...scale([1, 40, 60]), font: scale([1]) } },
    rem(1),
  ],
  [
    'a few thin lines',
    { line: scale([1, 0.5, 2], { type: 'dimension' }) },
    px(1),
  ],
  [
    'many fractions',
    { gap: scale([1, 0.25, 0.5, 1.5], { type: 'dimension' }) },
    rem(1),
  ],
])(
  'Style Dictionary with %s: the unit is assumed, and stating it changes nothing',
  (_, file, want) => {
    const reading = read(file);
    const path = `${Object.keys(file)[0]}.0`;
    expect(valueOf(reading, path)).toEqual(want);
    expect(assumedIn(reading)).toEqual(['bareNumber']);
    expect(reading.understanding.settings.bareNumber).toBe(want.unit);

    const stated = stating(want.unit, 'tokens.json', file);
    expect(stated.findings).toEqual([]);
    for (const each of reading.tokens.tokens.keys())
      expect(valueOf(stated, each)).toEqual(valueOf(reading, each));
  },
);

test('sizes in rem do not make rems of other lengths, and that is told', () => {
  const reading = read({ size: scale([1.5]), spacing: scale([8]) });
  expect([valueOf(reading, 'size.0'), valueOf(reading, 'spacing.0')]).toEqual([
    rem(1.5),
    px(8),
  ]);
  expect(assumedIn(reading)).toEqual(['bareNumber']);
});

test('sources that differ in their unit are recorded as mixed', () => {
  const reading = readFiles({
    'a.json': { size: scale([1.5]) },
    'b.json': { gap: token('dimension', 8) },
  });
  expect([valueOf(reading, 'size.0'), valueOf(reading, 'gap')]).toEqual([
    rem(1.5),
    px(8),
  ]);
  expect(reading.understanding.settings.bareNumber).toBe('mixed');
});

test.each([
  ['one source', { 'a.json': { size: scale([1.5]), spacing: scale([8]) } }],
  [
    'two sources',
    {
      'a.json': { size: scale([1.5]) },
      'b.json': { spacing: { 0: token('dimension', 8) } },
    },
  ],
])(
  'stating what %s mixes keeps the values, and assumes nothing',
  (_, files) => {
    const { settings } = readFiles(files).understanding;
    const stated = readFiles({ ...files, 'lockstep.config.json': settings });
    expect(assumedIn(stated)).toEqual([]);
    expect([valueOf(stated, 'size.0'), valueOf(stated, 'spacing.0')]).toEqual([
      rem(1.5),
      px(8),
    ]);
  },
);

describe.each<[string, string, unknown]>([
  ['DTCG', 'a.json', { spacing: { m: token('dimension', 8) } }],
  [
    'Tokens Studio',
    'a.json',
    { spacing: { m: { type: 'spacing', value: '4 * 2' } } },
  ],
  ['Style Dictionary', 'a.json', { spacing: { m: { value: 8 } } }],
  ['plain JSON', 'a.json', { spacing: { m: 8 } }],
  ['DESIGN.md', 'DESIGN.md', '---\nspacing:\n  m: 8\n---\n'],
])('%s', (_, file, content) => {
  test('counts in pixels, and offers the choice', () => {
    const reading = readFiles({ [file]: content });
    expect(valueOf(reading, 'spacing.m')).toEqual(px(8));
    expect(reading.findings).toEqual([]);
    expect(reading.understanding.settings.bareNumber).toBe('px');
  });

  test('counts in rem where the config says so', () => {
    expect(valueOf(stating('rem', file, content), 'spacing.m')).toEqual(rem(8));
  });
});

test('there is no choice where no value depends on it', () => {
  const reading = read({
    spacing: { none: 0, m: '8px' },
    opacity: { half: 0.5 },
  });
  expect(reading.understanding.settings.bareNumber).toBeUndefined();
});

test('rem reaches sums and references to numbers, but no line height', () => {
  const spacing = (value: string) => ({ type: 'spacing', value });
  const reading = stating('rem', 'a.json', {
    n: { type: 'number', value: 2 },
    s: spacing('0.5'),
    sum: spacing('{s} + 1'),
    alias: spacing('{n}'),
    line: { type: 'lineHeights', value: '24' },
  });
  expect(codesOf(reading)).toEqual([]);
  expect(
    ['n', 'sum', 'alias', 'line'].map((path) => valueOf(reading, path)),
  ).toEqual([number(2), rem(1.5), rem(2), px(24)]);
});
