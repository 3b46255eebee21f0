import { describe, expect, test } from 'vitest';
import { checkContract } from '../../../../src/core/features/contract/check-contract';
import { LIMITS } from '../../../../src/core/model/data/limits';
import { readCase } from '../../../cases';
import {
  alias,
  codesOf,
  color,
  faultsOf,
  number,
  px,
  read,
  readFiles,
  token,
  UNREADABLE,
  valueOf,
} from './reading';

const text = (value: string) => ({ kind: 'string', value });
const ink = { value: '#000' };

test('a percentage with no type, and a length of an unknown type, arrive with a warning', async () => {
  const reading = await readCase('reading/untyped-percent');
  expect(
    ['opacity.half', 'font.size.m', 'breakpoint.m'].map((path) =>
      valueOf(reading, path),
    ),
  ).toEqual([number(0.5), px(14), px(768)]);
  expect(faultsOf(reading).map(({ severity }) => severity)).toEqual(
    Array(3).fill('warning'),
  );
});

test('an alias that is called a string or a number takes its target’s type', async () => {
  const reading = await readCase('reading/string-or-number-by-name');
  const { tokens } = reading.tokens;
  expect(codesOf(reading)).toEqual([]);
  expect([
    tokens.get('title.weight').type,
    tokens.get('font.body').type,
  ]).toEqual(['dimension', 'string']);
  expect(valueOf(reading, 'font.body')).toEqual(alias('font.base'));
});

describe('plain JSON', () => {
  test('has a scale for a list, and keeps a URL whole', async () => {
    const reading = await readCase('reading/plain-json-scale');
    expect(codesOf(reading)).toEqual([]);
    expect(
      [0, 1, 2].map((step) => valueOf(reading, `spacing.${step}`)),
    ).toEqual([px(4), px(8), px(16)]);
    expect(valueOf(reading, 'fonts.loading')).toEqual(
      text('https://fonts.example/css?family=Inter:400,700'),
    );
  });

  test('tells four steps from a curve by their name', () => {
    const { tokens } = read({
      space: [0, 1, 2, 4],
      easing: { out: [0, 0, 0.2, 1] },
      colors: { red: ['#f00', '#900'] },
    });
    expect([...tokens.tokens.keys()]).toEqual([
      'space.0',
      'space.1',
      'space.2',
      'space.3',
      'easing.out',
      'colors.red.0',
      'colors.red.1',
    ]);
  });
});

describe('one cause gives one finding', () => {
  test('for an alias to a token of no known type', async () => {
    const reading = await readCase('reading/follow-on-type-error');
    expect(codesOf(reading)).toEqual(['UNKNOWN_TYPE']);
    expect(
      checkContract(reading).filter(({ severity }) => severity === 'error'),
    ).toEqual([]);
  });

  test.each(['#12', '{gone} * 2'])('for sums that build on %s', (value) => {
    const spacing = (given: string) => ({ type: 'spacing', value: given });
    const reading = read({
      a: spacing(value),
      b: spacing('{a}'),
      c: spacing('{b} * 2'),
      d: spacing('{c} + 1'),
    });
    expect(faultsOf(reading).map(({ path }) => path)).toEqual(['a']);
    expect(valueOf(reading, 'd')).toEqual(UNREADABLE);
  });
});

test.each([
  ['dimension', px(0)],
  ['number', number(0)],
])('a %s with an empty unit is its number', (type, want) => {
  const reading = read({ a: token(type, { value: 0, unit: '' }) });
  expect([codesOf(reading), valueOf(reading, 'a')]).toEqual([[], want]);
});

describe('Style Dictionary', () => {
  test('applies an alpha beside the value', () => {
    const reading = read({ veil: { ...ink, alpha: 0.5 } });
    expect(valueOf(reading, 'veil')).toEqual(color('srgb', [0, 0, 0], 0.5));
  });

  test('takes a reference to a group for all its tokens', () => {
    const reading = read({
      grey: { 50: ink, '"50-A32"': ink },
      accent: { value: '{grey}' },
      text: { value: '{accent.value.50.value}' },
      veil: { value: '{accent.value."50-A32"}' },
    });
    expect(codesOf(reading)).toEqual([]);
    expect(
      ['accent.50', 'text', 'veil'].map((path) => valueOf(reading, path)),
    ).toEqual(['grey.50', 'accent.50', 'accent."50-A32"'].map(alias));
  });

  test('refuses references to groups that come to too many tokens', () => {
    const many = (member: object) =>
      Object.fromEntries(
        Array.from(
          { length: Math.sqrt(LIMITS.declarations) + 1 },
          (_, index) => [index, member],
        ),
      );
    const reading = read({ grey: many(ink), copy: many({ value: '{grey}' }) });
    expect(codesOf(reading)).toEqual(['UNREADABLE_INPUT']);
  });

  test('leaves out colours that are not set, with one warning', () => {
    const reading = read({
      color: { ink, a: { value: '' }, b: { value: '' } },
    });
    expect(codesOf(reading)).toEqual(['UNKNOWN_TYPE']);
  });
});

test('a DESIGN.md is read though its description holds a colon', () => {
  const reading = readFiles({
    'DESIGN.md': '---\ndescription: Calm: and clear\nspacing:\n  m: 8px\n---\n',
  });
  expect(codesOf(reading)).toEqual(['LOOSE_FRONT_MATTER']);
  expect(valueOf(reading, 'spacing.m')).toEqual(px(8));
});

describe.each([
  ['Style Dictionary', 'value', {}],
  ['DTCG', '$value', { $type: 'color' }],
  [
    'Tokens Studio',
    'value',
    { type: 'color', $extensions: { 'studio.tokens': {} } },
  ],
])('a modify list in %s', (format, key, rest) => {
  const modified = (type: string) =>
    read({ soft: { [key]: '#000', modify: [{ type, amount: 0.5 }], ...rest } });

  test('is not taken for the plain colour', () => {
    const reading = modified('brighten');
    expect([reading.format, codesOf(reading)]).toEqual([
      format,
      ['VALUE_NOT_KEPT'],
    ]);
    expect(valueOf(reading, 'soft')).toEqual(UNREADABLE);
  });

  test('is applied if it only sets the alpha', () => {
    const reading = modified('alpha');
    expect([codesOf(reading), valueOf(reading, 'soft')]).toEqual([
      [],
      color('srgb', [0, 0, 0], 0.5),
    ]);
  });
});

test('a shadow may have x and y, a colour with an alpha, and the word inset', () => {
  const value = {
    x: 0,
    y: 2,
    color: { color: '{ink}', alpha: 0.5 },
    inset: 'inset',
  };
  const reading = read({ ink, well: { type: 'shadow', value } });
  expect(codesOf(reading)).toEqual([]);
  expect(valueOf(reading, 'well')).toMatchObject({
    parts: {
      offsetY: px(2),
      color: { kind: 'composed', color: alias('ink') },
      inset: { value: true },
    },
  });
});

test('a length for each axis is no error', () => {
  const reading = read({
    cell: { type: 'spacing', value: { x: '4px', y: '8px' } },
  });
  expect(codesOf(reading)).toEqual(['VALUE_NOT_KEPT']);
});

test('a reference inside a text may end in $value', () => {
  const reading = read({
    m: token('dimension', '4px'),
    l: token('dimension', 'calc({m.$value} * 2)'),
  });
  expect([codesOf(reading), valueOf(reading, 'l')]).toEqual([[], px(8)]);
});

test('the name of a CSS property is no mistyped colour', () => {
  const reading = read({
    ink,
    transition: { color: { value: 'border-color' } },
  });
  expect(valueOf(reading, 'transition.color')).toEqual(text('border-color'));
});
