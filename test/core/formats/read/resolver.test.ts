import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { referencedFiles } from '../../../../src/core/formats/read/referenced-files';
import {
  codesOf,
  modesOf,
  modifier,
  number,
  px,
  readFiles,
  readOrder,
  set,
  token,
  UNREADABLE,
  valueOf,
} from './reading';

const x = (value: number) => ({ x: token('number', value) });

test('sets and modifiers become collections, with the default mode first', () => {
  const reading = readOrder(set('theme'), {
    ...modifier('theme', { dark: [], light: [x(1)] }),
    default: 'light',
  });
  expect(modesOf(reading)).toEqual([
    ['theme', ['Value']],
    ['theme 2', ['light', 'dark']],
  ]);
});

test.each<[string, unknown[], string, object]>([
  [
    'a context falls back to a set',
    [set('base', x(1)), modifier('theme', { light: [], dark: [x(2)] })],
    'theme',
    { light: 1, dark: 2 },
  ],
  [
    'a context has nothing to fall back to',
    [modifier('theme', { light: [], dark: [x(2)] })],
    'theme',
    { dark: 2 },
  ],
  [
    'a later set wins',
    [
      modifier('theme', { light: [x(1)], dark: [x(2)] }),
      set('last', x(3), x(4)),
    ],
    'last',
    { Value: 4 },
  ],
])('%s', (_, order, collection, want) => {
  const reading = readOrder(...order);
  const found = reading.tokens.tokens.get('x');
  expect(found?.collection).toBe(collection);
  expect([...(found?.values ?? [])]).toMatchObject(
    Object.entries(want).map(([mode, value]) => [
      mode,
      { value: number(value) },
    ]),
  );
});

test('contexts share one variation over an earlier modifier', () => {
  const values = readOrder(
    modifier('theme', { light: [x(1)], dark: [x(2)] }),
    modifier('size', { s: [], m: [], l: [x(3)] }),
  ).tokens.tokens.get('x')?.values;
  expect(values?.get('s')).toMatchObject({
    kind: 'variation',
    collection: 'theme',
  });
  expect(values?.get('m')).toBe(values?.get('s'));
});

test('every combination gives what merging its sources in order gives', () => {
  const source = fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.nat(99));
  const step = fc.array(source, { minLength: 1, maxLength: 3 });
  const picked = fc.array(fc.tuple(step, fc.nat(5)), {
    minLength: 1,
    maxLength: 5,
  });
  const tokensOf = (values: object) =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        name,
        token('number', value),
      ]),
    );
  fc.assert(
    fc.property(picked, (steps) => {
      const order = steps.map(([sources], index) =>
        sources.length === 1
          ? set(`s${index}`, tokensOf(sources[0]))
          : modifier(
              `m${index}`,
              Object.fromEntries(
                sources.map((one, at) => [`c${at}`, [tokensOf(one)]]),
              ),
            ),
      );
      const contexts = Object.fromEntries(
        steps.map(([sources, pick], index) => [
          `m${index}`,
          `c${pick % sources.length}`,
        ]),
      );
      const merged = Object.assign(
        {},
        ...steps.map(([sources, pick]) => sources[pick % sources.length]),
      );
      const reading = readOrder(...order);
      for (const name of ['a', 'b', 'c']) {
        expect(valueOf(reading, name, contexts)).toEqual(
          name in merged ? number(merged[name]) : undefined,
        );
      }
    }),
  );
});

test('$type and $extends work across sources', () => {
  const reading = readOrder(
    set(
      'base',
      { gap: { $type: 'dimension', s: { $value: 1 } } },
      { pad: { $extends: '{gap}' } },
    ),
    modifier('size', { small: [], large: [{ gap: { s: { $value: 2 } } }] }),
  );
  expect(reading.findings).toEqual([]);
  expect(valueOf(reading, 'pad.s')).toEqual(px(1));
  expect(valueOf(reading, 'pad.s', { size: 'large' })).toEqual(px(2));
});

test('a type that differs between contexts is an error', () => {
  const reading = readOrder(
    modifier('theme', { light: [x(1)], dark: [{ x: token('color', 'red') }] }),
  );
  expect(codesOf(reading)).toEqual(['TYPE_VARIES']);
  expect(valueOf(reading, 'x')).toEqual(UNREADABLE);
});

test('modes inside a token are matched to contexts', () => {
  const reading = readOrder(
    set('base', {
      x: token('number', 1, { $extensions: { mode: { dark: 2, sepia: 3 } } }),
    }),
    modifier('theme', { light: [], dark: [] }),
  );
  expect(codesOf(reading)).toEqual(['UNMATCHED_THEME']);
  expect(valueOf(reading, 'x', { theme: 'dark' })).toEqual(number(2));
});

const resolver = {
  $defs: { extra: { y: token('number', 5) } },
  sets: {
    base: {
      sources: [{ $ref: './parts/all.yml#/day' }, { $ref: '#/$defs/extra' }],
    },
  },
  modifiers: {
    theme: {
      contexts: {
        day: [{ $ref: '#/sets/base' }],
        night: [{ $ref: '../night.json' }],
      },
    },
  },
  resolutionOrder: [{ $ref: '#/modifiers/theme' }],
};

test('sources may be files, parts of files, sets and definitions', () => {
  const reading = readFiles({
    'in/main.json': resolver,
    'in/parts/all.yml': 'day:\n  x: { $type: number, $value: 1 }',
    'in/spare.json': x(9),
    'night.json': x(2),
  });
  expect(reading.findings).toEqual([]);
  expect(reading.format).toBe('DTCG resolver');
  expect([
    valueOf(reading, 'x'),
    valueOf(reading, 'y'),
    valueOf(reading, 'x', { theme: 'night' }),
  ]).toEqual([1, 5, 2].map(number));
  expect(reading.files.map(({ role }) => role)).toEqual([
    'manifest',
    'tokens',
    'ignored',
    'tokens',
  ]);
});

test('the files that a resolver names are listed', () => {
  const named = (content: object) =>
    referencedFiles(textFile('in/main.json', JSON.stringify(content)));
  expect(named(resolver)).toEqual(['parts/all.yml', '../night.json']);
  expect(named(x(1))).toEqual([]);
});

test.each<[string, unknown, string]>([
  ['a missing file', set('s', { $ref: 'gone.json' }), 'MISSING_SOURCE'],
  ['a missing set', { $ref: '#/sets/gone' }, 'MISSING_SOURCE'],
  [
    'a set that includes itself',
    set('s', { $ref: '#/resolutionOrder/1' }),
    'INVALID_RESOLVER',
  ],
  [
    'a reference to itself',
    { $ref: '#/resolutionOrder/1' },
    'INVALID_RESOLVER',
  ],
  ['a bare file name', set('s', 'a.json'), 'INVALID_RESOLVER'],
  ['a modifier with no contexts', modifier('m', {}), 'INVALID_RESOLVER'],
])('%s makes the reading incomplete', (_, item, code) => {
  const reading = readOrder(set('base', x(1)), item);
  expect(reading.findings).toMatchObject([{ code, file: 'a.resolver.json' }]);
  expect(reading.tokens.incomplete).toBe(true);
  expect(valueOf(reading, 'x')).toEqual(number(1));
});
