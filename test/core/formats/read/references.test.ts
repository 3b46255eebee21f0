import { expect, test } from 'vitest';
import {
  alias,
  codesOf,
  color,
  definitionOf,
  modifier,
  number,
  px,
  read,
  readOrder,
  set,
  token,
  UNREADABLE,
  valueOf,
} from './reading';

const targets = {
  $defs: { gap: '3px' },
  blue: token('color', { colorSpace: 'srgb', components: [0, 0.4, 1] }),
  link: { $value: '{blue}' },
  border: { $root: token('dimension', { value: 2, unit: 'px' }) },
  space: { '0.5': token('dimension', '2px'), 'a/b': token('number', 0.5) },
  line: token('border', { color: '{blue}', width: '1px', style: 'solid' }),
};
const pointer = ($ref: string) => ({ $ref });

test.each<[string, unknown, string, unknown]>([
  ['a chain', { $value: '{link}' }, 'color', alias('link')],
  [
    'a group with $root',
    { $value: '{border}' },
    'dimension',
    alias('border.$root'),
  ],
  [
    'a key with a dot',
    { $value: '{space.0.5}' },
    'dimension',
    alias('space.0.5'),
  ],
  ['a pointer to a token', pointer('#/blue'), 'color', alias('blue')],
  [
    'a pointer to a $value',
    { $value: pointer('#/blue/$value') },
    'color',
    alias('blue'),
  ],
  ['an escaped pointer', pointer('#/space/a~1b'), 'number', alias('space.a/b')],
  [
    'something outside the input',
    { $value: '{nowhere}' },
    'unknown',
    alias('nowhere'),
  ],
  ['itself', { $value: '{x}' }, 'unknown', alias('x')],
  ['another type', token('number', '{blue}'), 'number', alias('blue')],
  [
    'a property',
    { $type: 'number', ...pointer('#/blue/$value/components/1') },
    'number',
    number(0.4),
  ],
  [
    'a property through an alias',
    token('number', pointer('#/link/$value/components/2')),
    'number',
    number(1),
  ],
  [
    'a part that is an alias',
    { $value: pointer('#/line/$value/color') },
    'color',
    alias('blue'),
  ],
  [
    'plain data',
    token('dimension', pointer('#/$defs/gap')),
    'dimension',
    px(3),
  ],
  [
    'a number inside a dimension',
    token('dimension', {
      value: pointer('#/border/$root/$value/value'),
      unit: 'px',
    }),
    'dimension',
    px(2),
  ],
  [
    'a token inside a colour',
    token('color', { colorSpace: 'srgb', components: ['{space.a/b}', 0, 0] }),
    'color',
    color('srgb', [0.5, 0, 0]),
  ],
  [
    'a colour, as the components of one with another alpha',
    token('color', { components: '{blue}', alpha: 0.4 }),
    'color',
    { kind: 'composed', color: alias('blue'), opacity: number(0.4) },
  ],
  [
    'tokens inside a string',
    token('string', '0 {border} {link}'),
    'string',
    { kind: 'string', value: '0 2px #0066ff' },
  ],
])('a reference to %s', (_, x, type, want) => {
  const reading = read({ ...targets, x });
  expect(reading.findings).toEqual([]);
  expect(reading.tokens.tokens.get('x')?.type).toBe(type);
  expect(valueOf(reading, 'x')).toEqual(want);
});

test.each<[string, unknown]>([
  ['a missing property', token('number', pointer('#/blue/$value/hue'))],
  ['a missing token', token('string', '0 {space.typo}')],
  ['a composite in a string', token('string', '0 {line}')],
  ['a cycle of strings', token('string', 'more {x}')],
  [
    'a cycle of pointers',
    token('dimension', { value: pointer('#/x/$value/value'), unit: 'px' }),
  ],
])('a value computed from %s is unreadable', (_, x) => {
  const reading = read({ ...targets, x });
  expect(codesOf(reading)).toEqual(['UNREADABLE_VALUE']);
  expect(valueOf(reading, 'x')).toEqual(UNREADABLE);
});

test('a computed value follows its target from context to context', () => {
  const reading = readOrder(
    set('base', {
      ring: token('string', 'inset {width}'),
      width: token('dimension', 1),
    }),
    modifier('contrast', { low: [], high: [{ width: token('dimension', 2) }] }),
  );
  expect(reading.tokens.tokens.get('ring')?.collection).toBe('contrast');
  expect(definitionOf(reading, 'ring', { contrast: 'high' })).toMatchObject({
    value: { value: 'inset 2px' },
    expression: 'inset {width}',
  });
  expect(valueOf(reading, 'ring')).toMatchObject({ value: 'inset 1px' });
});

test('a long chain of untyped aliases takes the type at its end', () => {
  const links = Array.from({ length: 100 }, (_, i) => [
    `t${i}`,
    { $value: `{t${i + 1}}` },
  ]);
  const reading = read({
    ...Object.fromEntries(links),
    t100: token('number', 1),
  });
  expect(reading.tokens.tokens.get('t0')?.type).toBe('number');
});
