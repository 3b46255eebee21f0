import { expect, test } from 'vitest';
import {
  codesOf,
  definitionOf,
  number,
  read,
  token,
  UNREADABLE,
  valueOf,
} from './reading';

const base = {
  $type: 'number',
  a: { $value: 1 },
  deep: { b: { $value: 2 }, c: { $value: 3 } },
};

test('groups hand down $type and $deprecated', () => {
  const { tokens } = read({
    old: {
      $type: 'number',
      $deprecated: 'Use new',
      in: {
        a: { $value: 1 },
        b: token('dimension', 1, { $deprecated: false }),
      },
    },
  }).tokens;
  expect(tokens.get('old.in.a')).toMatchObject({
    type: 'number',
    deprecated: 'Use new',
  });
  expect(tokens.get('old.in.b')?.type).toBe('dimension');
  expect(tokens.get('old.in.b')?.deprecated).toBeUndefined();
});

test.each([{ $extends: '{base}' }, { $extends: '#/base' }, { $ref: '#/base' }])(
  '%j merges deeply',
  (link) => {
    const reading = read({
      last: { $ref: '#/heir' },
      heir: { ...link, deep: { b: { $value: 20 } } },
      base,
    });
    expect(reading.findings).toEqual([]);
    for (const group of ['heir', 'last']) {
      const values = ['a', 'deep.b', 'deep.c'].map((path) =>
        valueOf(reading, `${group}.${path}`),
      );
      expect(values).toEqual([1, 20, 3].map(number));
    }
  },
);

test('an inherited token does not take the id of the original', () => {
  const $extensions = { 'com.figma.variableId': 'VariableID:1:2' };
  const { tokens } = read({
    base: { a: token('number', 1, { $extensions }) },
    heir: { $extends: '{base}' },
  }).tokens;
  expect(tokens.get('base.a')?.figma).toEqual({ id: 'VariableID:1:2' });
  expect(tokens.get('heir.a')?.figma).toBeUndefined();
});

test.each<[string, object, number]>([
  ['each other', { x: { $extends: '{y}' }, y: { $extends: '{x}' } }, 2],
  ['a parent', { x: { y: { $extends: '{x}' } } }, 1],
  ['a token', { x: { $extends: '{base.a}' } }, 1],
  ['nothing', { x: { $extends: '{gone}' } }, 1],
])('groups that extend %s are reported', (_, groups, count) => {
  const reading = read({ base, ...groups });
  expect(codesOf(reading)).toEqual(Array(count).fill('INVALID_EXTENDS'));
  expect(reading.tokens.incomplete).toBe(true);
  expect(valueOf(reading, 'base.a')).toEqual(number(1));
});

test('names keep their order and spelling', () => {
  const names = ['b', '10', '2', '0.5', '__proto__', 'constructor', '$root'];
  const members = names.map((name) => `"${name}": { "$value": 1 }`);
  const { tokens } = read(
    `{ "g": { "$type": "number", ${members.join()} } }`,
  ).tokens;
  expect([...tokens.values()].map(({ segments }) => segments)).toEqual(
    names.map((name) => ['g', name]),
  );
});

test('two tokens with one path are an error', () => {
  const reading = read({
    'a.b': token('number', 1),
    a: { b: token('number', 2) },
  });
  expect(codesOf(reading)).toEqual(['DUPLICATE_KEY']);
  expect(valueOf(reading, 'a.b')).toEqual(UNREADABLE);
});

test.each<[object, string]>([
  [token('number', 1, { comment: 'x' }), 'UNKNOWN_KEY'],
  [token('number', 1, { alpha: 0.5 }), 'UNKNOWN_KEY'],
  [token('number', 1, { child: token('number', 2) }), 'TOKEN_INSIDE_TOKEN'],
  [token('number', 1, { $description: 4 }), 'INVALID_PROPERTY'],
  [{ $type: 'number', value: 1 }, 'MISSING_TOKEN_VALUE'],
])('%j is reported', (x, code) => {
  expect(read({ base, x }).findings).toMatchObject([{ code, path: 'x' }]);
});

test('a token and its value each know their place', () => {
  const reading = read(
    '{\n  "a": {\n    "$type": "number",\n    "$value": 1\n  }\n}',
  );
  const file = 'tokens.json';
  expect(reading.tokens.tokens.get('a')?.source).toEqual({
    file,
    line: 2,
    column: 3,
    pointer: ['a'],
  });
  expect(definitionOf(reading, 'a')?.source).toEqual({
    file,
    line: 4,
    column: 15,
    pointer: ['a', '$value'],
  });
});
