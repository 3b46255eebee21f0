import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { editTokens } from '../../../../src/core/features/edit/edit-tokens';
import type { TokenEdit } from '../../../../src/core/features/edit/text/token-edit';
import { textFile } from '../../../../src/core/formats/input/input-file';
import {
  add,
  alias,
  edited,
  number,
  remove,
  rename,
  run,
  set,
} from './editing';

const describeIt = (path: string, description: string): TokenEdit => ({
  kind: 'set-details',
  path,
  details: { description },
});

test.each<[string, string, string, TokenEdit[], string]>([
  [
    'adds to JSON with tabs and CRLF',
    'json',
    '{\r\n\t"g": {\r\n\t\t"$type": "number",\r\n\t\t"a": {\r\n\t\t\t"$value": 1\r\n\t\t}\r\n\t}\r\n}\r\n',
    [add('g.b', { Value: number(2) })],
    '{\r\n\t"g": {\r\n\t\t"$type": "number",\r\n\t\t"a": {\r\n\t\t\t"$value": 1\r\n\t\t},\r\n\t\t"b": {\r\n\t\t\t"$value": 2\r\n\t\t}\r\n\t}\r\n}\r\n',
  ],
  [
    'keeps the comments of JSONC',
    'jsonc',
    `{
  "$type": "number",
  // About a
  "a": { "$value": 1 }, // one
  "b": { "$value": 2 } // two
}`,
    [remove('a'), add('c', { Value: number(3) }), describeIt('b', 'Two')],
    `{
  "$type": "number",
  "b": { "$value": 2, "$description": "Two" }, // two
  "c": { "$value": 3 }
}`,
  ],
  [
    'follows the quotes and commas of JSON5',
    'json5',
    `{
  a: {
    $value: 1,
    $type: 'number',
  },
}`,
    [
      add(
        'b-2',
        { Value: alias('a') },
        { type: 'number', figma: { scopes: ['GAP'] } },
      ),
    ],
    `{
  a: {
    $value: 1,
    $type: 'number',
  },
  'b-2': {
    $value: '{a}',
    $type: 'number',
    $extensions: {
      'com.figma.scopes': ['GAP'],
    },
  },
}`,
  ],
  [
    'moves a YAML token with its comments and its type',
    'yaml',
    `# Tokens
g:
  $type: number
  # About a
  a:
    $value: 1 # one
    $description: |
      Two
      lines
h:
  b:
    $value: '{g.a}'
`,
    [
      rename('g.a', 'h.i.a'),
      add('h.c', { Value: number(3) }),
      describeIt('h.b', 'A: b'),
    ],
    `# Tokens
h:
  b:
    $value: '{h.i.a}'
    $description: 'A: b'
  i:
    # About a
    a:
      $type: number
      $value: 1 # one
      $description: |
        Two
        lines
  c:
    $type: number
    $value: 3
`,
  ],
  [
    'keeps the aliases of a YAML anchor as they were',
    'yaml',
    '$type: number\na: &one\n  $value: 1\nb: *one\nc:\n  $value: &two 2\nd:\n  $value: *two\n',
    [set('b', number(5)), set('c', number(6))],
    '$type: number\na: &one\n  $value: 1\nb:\n  $value: 5\nc:\n  $value: &two 6\nd:\n  $value: 2\n',
  ],
  [
    'swaps names, and updates every kind of reference',
    'json',
    `{
  "$type": "number",
  "a": { "$value": 1 },
  "b": { "$value": 2 },
  "c": { "$ref": "#/a" },
  "d": { "$type": "string", "$value": "{a} of {b}" }
}`,
    [rename('a', 'b'), rename('b', 'a')],
    `{
  "$type": "number",
  "b": { "$value": 1 },
  "a": { "$value": 2 },
  "c": { "$ref": "#/b" },
  "d": { "$type": "string", "$value": "{b} of {a}" }
}`,
  ],
  [
    'renames a group whose tokens all move',
    'yaml',
    'g:\n  $type: number\n  a: { $value: 1 }\nh:\n  $extends: "{g}"\n',
    [rename('g.a', 'k.a')],
    'k:\n  $type: number\n  a: { $value: 1 }\nh:\n  $extends: "{k}"\n',
  ],
  [
    'makes a token the $root of a group',
    'yaml',
    '$type: number\na:\n  $value: 1\n',
    [
      rename('a', 'a.$root'),
      add('a.b', { Value: alias('a') }, { type: 'number' }),
    ],
    '$type: number\na:\n  $root:\n    $value: 1\n  b:\n    $value: "{a.$root}"\n',
  ],
  [
    'makes a $root a token',
    'yaml',
    '$type: number\na:\n  $root:\n    $value: 1\nb:\n  $value: "{a}"\n',
    [rename('a.$root', 'a')],
    '$type: number\nb:\n  $value: "{a}"\na:\n  $value: 1\n',
  ],
  [
    'keeps what $extends hands down as it was',
    'yaml',
    '$type: number\ng:\n  a:\n    $value: 1\nh:\n  $extends: "{g}"\n',
    [set('g.a', number(2))],
    '$type: number\ng:\n  a:\n    $value: 2\nh:\n  $extends: "{g}"\n  a:\n    $value: 1\n',
  ],
])('%s', (_, extension, given, edits, want) => {
  const path = `tokens.${extension}`;
  expect(edited({ [path]: given }, ...edits)).toEqual({ [path]: want });
});

describe('refusals', () => {
  const text =
    '$type: number\na: { $value: 1 }\nb: { $value: "{a}" }\nc: { $value: 3 }\n';

  test.each<[TokenEdit, RegExp]>([
    [remove('a'), /b still refers to a/],
    [set('a', alias('b')), /loop/],
    [set('a', alias('nowhere')), /do not define/],
    [set('z', number(1)), /no token z/],
    [rename('a', 'b'), /already have b/],
    [add('a.x', { Value: number(1) }), /is a token/],
  ])('leave the other edits to go through: %#', (edit, reason) => {
    expect(run({ 'tokens.yaml': text }, [edit, set('c', number(4))])).toEqual({
      texts: { 'tokens.yaml': text.replace('3', '4') },
      refused: [expect.stringMatching(new RegExp(`^0: .*${reason.source}`))],
    });
  });

  test('another format is not edited', () => {
    const { refused } = editTokens(
      [textFile('a.scss', '$a: #fff;')],
      [remove('a')],
    );
    expect(refused.map(({ finding }) => finding.code)).toEqual([
      'FORMAT_NOT_EDITABLE',
    ]);
  });

  test('a zip is edited as its files', () => {
    const bytes = zipSync({ 'set/tokens.yaml': strToU8(text) });
    const { changed } = editTokens([{ path: 'set.zip', bytes }], [remove('c')]);
    expect(changed.map(({ path }) => path)).toEqual(['set/tokens.yaml']);
  });
});
