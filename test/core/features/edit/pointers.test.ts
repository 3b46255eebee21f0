import { expect, test } from 'vitest';
import { color, edited, number, px, rename, set } from './editing';

const token = ($type: string, $value: unknown) => ({ $type, $value });
const after = (data: unknown, ...edits) =>
  JSON.parse(
    edited({ 'tokens.json': JSON.stringify(data, null, 2) }, ...edits)[
      'tokens.json'
    ],
  );

test("a rename follows the Variables Contract's references", () => {
  const tokens = (gap: string, text: string) => ({
    [gap]: token('dimension', { value: 4, unit: 'px' }),
    [text]: token('typography', { fontSize: '24px' }),
    a: token('number', `{${gap}.value}`),
    b: token('dimension', `#/${gap}`),
    c: token('dimension', `{${text}.fontSize}`),
    route: token('string', '#/gap/settings'),
  });
  expect(
    after(
      tokens('gap', 'heading'),
      rename('gap', 'space'),
      rename('heading', 'title'),
    ),
  ).toEqual(tokens('space', 'title'));
});

test('a new value replaces such a reference, and leaves its target alone', () => {
  const heading = token('typography', { fontSize: '24px' });
  const result = after(
    { heading, c: token('dimension', '{heading.fontSize}') },
    set('c', px(8)),
  );
  expect(result.heading).toEqual(heading);
  expect(JSON.stringify(result.c.$value)).toMatch(/8.*px/);
});

test('a colour in bytes stays in bytes', () => {
  const ink = (g: number) => ({
    ink: token('color', { r: 0, g, b: 204, alpha: 1 }),
  });
  expect(after(ink(102), set('ink', color('#0033cc')))).toEqual(ink(51));
});

test('a token from $defs gets a value of its own', () => {
  const shared = {
    $defs: { one: token('number', 1) },
    b: { $ref: '#/$defs/one' },
  };
  const result = after({ ...shared, a: shared.b }, set('a', number(2)));
  expect(result).toMatchObject({ ...shared, a: { $value: 2 } });
});

test('a token that a group takes from another file is changed there', () => {
  const base = (value: number) =>
    JSON.stringify({ gap: { sm: token('number', value) } });
  const brand = JSON.stringify({
    gap: { $ref: './base.json#/gap', lg: token('number', 24) },
  });
  const texts = { 'tokens/base.json': base(4), 'tokens/brand.json': brand };
  expect(edited(texts, set('gap.sm', number(5)))).toEqual({
    'tokens/base.json': base(5),
  });
});
