import { expect, test } from 'vitest';
import {
  modesOf,
  number,
  px,
  read,
  readFiles,
  token,
  UNREADABLE,
  valueOf,
} from './reading';

const one = token('number', 1);
const moded = token('number', { light: 1, dark: 2 });

test.each<[Record<string, unknown>, unknown[]]>([
  [{ 'in/brand.tokens.json': { a: one } }, [['brand', ['Value']]]],
  [
    { 'in/a.json': { a: one }, 'in/more/b.json': { b: one } },
    [['in', ['Value']]],
  ],
  [{ 'a.json': { a: one }, 'b.json': { b: one } }, [['Tokens', ['Value']]]],
  [{ 'a.json': { a: moded } }, [['a', ['light', 'dark']]]],
  [
    { 'a.json': { a: moded, b: one } },
    [
      ['a', ['Value']],
      ['a (light, dark)', ['light', 'dark']],
    ],
  ],
])('collections are named after the file or folder (%#)', (files, want) => {
  expect(modesOf(readFiles(files))).toEqual(want);
});

test('a token with fewer modes joins the larger set', () => {
  const reading = read({
    bare: token('number', { dark: 5 }),
    filled: token('number', 7, { $extensions: { mode: { dark: 8 } } }),
    moded,
  });
  expect(modesOf(reading)).toEqual([['tokens', ['light', 'dark']]]);
  expect(valueOf(reading, 'bare')).toBeUndefined();
  expect(valueOf(reading, 'filled')).toEqual(number(7));
  expect(valueOf(reading, 'filled', { tokens: 'dark' })).toEqual(number(8));
});

test('each file keeps its own group type', () => {
  const reading = readFiles({
    'a.json': { size: { $type: 'dimension', a: { $value: 1 } } },
    'b.json': { size: { $type: 'number', b: { $value: 1 } } },
  });
  expect([valueOf(reading, 'size.a'), valueOf(reading, 'size.b')]).toEqual([
    px(1),
    number(1),
  ]);
});

test('files that disagree get one finding for the pair', () => {
  const two = token('number', 2);
  const reading = readFiles({
    'a.json': { x: one, y: one, same: one },
    'b.json': { x: two, y: two, same: one },
  });
  expect(reading.findings).toMatchObject([
    {
      code: 'RIVAL_DEFINITIONS',
      severity: 'error',
      message: expect.stringMatching(
        /a.json and b.json define 2 tokens.*modeFiles.*sources/,
      ),
    },
  ]);
  expect(valueOf(reading, 'x')).toEqual(UNREADABLE);
  expect(valueOf(reading, 'same')).toEqual(number(1));
});
