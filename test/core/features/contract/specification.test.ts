import { describe, expect, test } from 'vitest';
import { checkFiles } from '../../../../src/core/features/contract/check-files';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { modifier, set, token } from '../../formats/read/reading';

function check(given: Record<string, unknown>, preset?: 'dtcg') {
  const files = Object.entries(given).map(([path, content]) =>
    textFile(
      path,
      typeof content === 'string' ? content : JSON.stringify(content, null, 2),
    ),
  );
  return checkFiles(files, readTokens(files), { preset });
}

const faults = (files: Record<string, unknown>) =>
  check(files, 'dtcg').map(({ code, path, file }) => `${code} ${path ?? file}`);

const one = token('number', 1);
const px = { value: 1, unit: 'px' };
const black = { colorSpace: 'srgb', components: [0, 0, 0] };
const layer = { color: black, offsetX: px, offsetY: px, blur: px, spread: px };
const resolver = (...resolutionOrder: unknown[]) => ({
  version: '2025.10',
  resolutionOrder,
});

describe('a value', () => {
  test.each<[string, unknown, string?]>([
    ['color', { ...black, alpha: 0, hex: '#000000' }],
    ['color', { colorSpace: 'oklch', components: [1, 9, 'none'] }],
    ['color', '#000000', 'UNREADABLE_VALUE'],
    ['color', { ...black, hex: '#000' }, 'UNREADABLE_VALUE'],
    ['color', { ...black, name: 'ink' }, 'UNKNOWN_KEY'],
    [
      'color',
      { colorSpace: 'hwb', components: [360, 0, 0] },
      'UNREADABLE_VALUE',
    ],
    ['color', { ...black, alpha: { $ref: '#/one/$value' } }],
    ['color', { ...black, alpha: '{one}' }, 'UNREADABLE_VALUE'],
    ['color', '{one}', 'REFERENCE_TYPE'],
    ['dimension', '1px', 'UNREADABLE_VALUE'],
    ['dimension', { value: 0 }, 'MISSING_PART'],
    ['dimension', { value: 1, unit: 'em' }, 'UNREADABLE_VALUE'],
    ['dimension', { $ref: '#/one/$value' }, 'REFERENCE_TYPE'],
    ['duration', { value: 0.2, unit: 's' }],
    ['fontWeight', 'Bold', 'UNREADABLE_VALUE'],
    ['fontFamily', [], 'UNREADABLE_VALUE'],
    ['cubicBezier', [0, -4, 1, 4]],
    ['cubicBezier', [0, 0, 2, 1], 'UNREADABLE_VALUE'],
    ['gradient', [{ color: black, position: 42 }]],
    ['shadow', [layer, { ...layer, inset: true }]],
    ['shadow', [layer, '{x}'], 'ALIAS_CYCLE'],
    ['shadow', { ...layer, blur: { $ref: '#/x/$value/spread' } }],
    ['shadow', { ...layer, blur: { $ref: '#/x/$value/blur' } }, 'ALIAS_CYCLE'],
    ['number', { $ref: '#/one' }],
    ['number', { $ref: '#/one/$value/0' }, 'BROKEN_REFERENCE'],
    ['number', '{ one }', 'BROKEN_REFERENCE'],
    ['number', '{one.value}', 'BROKEN_REFERENCE'],
    ['number', '{one} * 2', 'BROKEN_REFERENCE'],
    ['string', 'text', 'UNKNOWN_TYPE'],
  ])('a %s of %j gives %s', (type, value, code?: string) => {
    expect(faults({ 't.json': { one, x: token(type, value) } })).toEqual(
      code ? [`${code} x`] : [],
    );
  });

  test('is refused at its own place, with the requirement as the cause', () => {
    const text =
      '{"x":{"$type":"dimension",\n"$value":{"value":1,"unit":"em"}}}';
    const cause = 'The "unit" of a dimension value must be one of "px", "rem".';
    expect(check({ 't.json': text }, 'dtcg')).toMatchObject([
      {
        line: 2,
        column: 28,
        cause,
        message: `"em" is not allowed here. ${cause}`,
      },
    ]);
  });
});

test.each<[string, unknown, string[]]>([
  ['names and repeats that our rules dislike', { 'Ios Gap': one, b: one }, []],
  ['an empty group', { later: { $description: 'Soon' } }, []],
  [
    'a type from an extended group',
    { a: { $type: 'number' }, b: { $extends: '{a}', x: { $value: 1 } } },
    [],
  ],
  [
    'an inherited token',
    { a: { x: one }, b: { $ref: '#/a' }, c: { $value: '{b.x}' } },
    [],
  ],
  ['no type', { x: { $value: 1 }, y: { $value: '{x}' } }, ['MISSING_TYPE x']],
  [
    'a wrong token with aliases',
    { x: token('number', '1'), y: token('number', '{x}') },
    ['UNREADABLE_VALUE x'],
  ],
  [
    'an alias into a loop',
    { a: { $value: '{a}' }, b: { $value: '{a}' } },
    ['ALIAS_CYCLE a'],
  ],
  [
    'a group for its $root',
    { g: { $root: one }, x: { $value: '{g}' } },
    ['BROKEN_REFERENCE x'],
  ],
  ['a dot in a name', { '0.5': one }, ['INVALID_TOKEN_NAME 0.5']],
  ['a token in a token', { a: { ...one, b: one } }, ['TOKEN_INSIDE_TOKEN a']],
  [
    'an alpha beside the value',
    { a: { ...token('color', black), alpha: 1 } },
    ['UNKNOWN_KEY a'],
  ],
  [
    "a group's description",
    { g: { $description: 1, a: one } },
    ['INVALID_PROPERTY g'],
  ],
  [
    'a comment',
    '{"a":{"$type":"number","$value":1}} // one',
    ['SYNTAX_ERROR t.json'],
  ],
  ['broken JSON', '{"a":{"$value"', ['SYNTAX_ERROR t.json']],
  ['Style Dictionary', { a: { value: '1px' } }, ['NOT_DTCG t.json']],
  ['a list', [1], ['NOT_DTCG t.json']],
])('a file with %s', (_, content, wanted) => {
  expect(faults({ 't.json': content })).toEqual(wanted);
});

test.each<[string, unknown, string[]]>([
  [
    'an alias into each context',
    resolver(
      set('s', { x: { $value: '{y}' } }),
      modifier('m', { a: [{ y: one }], b: [{ y: one }] }),
    ),
    [],
  ],
  [
    'an alias that one context breaks',
    resolver(
      set('s', { x: { $value: '{y}' } }),
      modifier('m', { a: [{ y: one }], b: [] }),
    ),
    ['BROKEN_REFERENCE x'],
  ],
  [
    'a broken alias that is overridden',
    resolver(set('s', { x: { $value: '{y}' } }, { x: one })),
    [],
  ],
  [
    'a type from another source',
    resolver(set('s', { g: { $type: 'number' } }, { g: { x: { $value: 1 } } })),
    [],
  ],
  [
    'a wrong value in an unused set',
    {
      ...resolver(set('s')),
      sets: { t: { sources: [{ $type: 'color', x: { $value: 1 } }] } },
    },
    ['UNREADABLE_VALUE x'],
  ],
  [
    'another version',
    { ...resolver(set('s')), version: '1' },
    ['INVALID_RESOLVER r.json'],
  ],
  [
    'one context',
    resolver(modifier('m', { a: [] })),
    ['INVALID_RESOLVER r.json'],
  ],
  ['a name twice', resolver(set('s'), set('s')), ['INVALID_RESOLVER r.json']],
  [
    'an absent file',
    resolver(set('s', { $ref: 'no.json' }, { x: { $value: '{y}' } })),
    ['MISSING_SOURCE r.json'],
  ],
])('a resolver with %s', (_, content, wanted) => {
  expect(faults({ 'r.json': content })).toEqual(wanted);
});

describe('an input', () => {
  test('of several files is judged file by file, and may refer across them', () => {
    expect(
      faults({
        'tokens/base.json': { one },
        'tokens/light.json': { x: { $value: '{two}' } },
        'tokens/dark.json': { x: { $value: '{one}' } },
        'tokens/package.json': { name: 'tokens' },
      }),
    ).toEqual(['BROKEN_REFERENCE x']);
  });

  test('of CSS or YAML fails', () => {
    expect(faults({ 'a.css': ':root { --gap: 4px }' })).toEqual([
      'NOT_DTCG a.css',
    ]);
    expect(faults({ 'a.yaml': 'a: { $type: number, $value: 1 }' })).toEqual([
      'SYNTAX_ERROR a.yaml',
    ]);
  });

  test('names the token files that it passes over', () => {
    expect(
      faults({
        'tokens/r.resolver.json': resolver(set('s', { one })),
        'tokens/old.json': { two: one },
      }),
    ).toEqual(['NOT_JUDGED tokens/old.json']);
  });

  test('may choose the preset in its config, where no rule softens it', () => {
    const found = check({
      'lockstep.config.json': {
        preset: 'dtcg',
        rules: { 'value-type': 'off' },
      },
      't.json': { x: token('color', '#000') },
    });
    expect(found).toMatchObject([
      { code: 'UNREADABLE_VALUE', severity: 'error' },
    ]);
  });
});

test('a chain of references past the limit is refused, at its first token', () => {
  const chain = Array.from({ length: 150 }, (_, n) => ({
    $value: `{${n + 1}}`,
  }));
  expect(faults({ 't.json': { ...[...chain, one] } })).toContain(
    'UNREADABLE_INPUT 0',
  );
});
