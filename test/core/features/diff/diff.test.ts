import { expect, it } from 'vitest';
import { diffTokens } from '../../../../src/core/features/diff/diff-tokens';
import { releaseNotes } from '../../../../src/core/features/diff/release-notes';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { jsonFile, nest, plain, resolver, themed } from '../../../token-files';

const number = ($value, more = {}) => ({ $type: 'number', $value, ...more });
const diff = (before, after) =>
  diffTokens(readTokens(before).tokens, readTokens(after).tokens);
const line = ({ kind, path, collection, mode, field }) =>
  [kind, path ?? collection, mode, field].filter(Boolean).join(' ');
const modes = { light: { a: 1 }, dark: { a: 2 } };

it.each([
  [
    'nothing',
    plain({ a: '#f00', b: 1 }),
    plain({ b: 1, a: '#ff0000' }),
    'none',
    [],
  ],
  [
    'only the name of a file with modes',
    [jsonFile('old.json', nest({ a: number({ light: 1, dark: 2 }) }))],
    [jsonFile('new.json', nest({ a: number({ light: 1, dark: 2 }) }))],
    'none',
    [],
  ],
  [
    'a value',
    themed({ a: 1 }, { a: 2 }),
    themed({ a: 1 }, { a: 3 }),
    'patch',
    ['changed a dark value'],
  ],
  [
    'a first dark value',
    themed({}, {}, { a: 1 }),
    themed({}, { a: 2 }, { a: 1 }),
    'patch',
    ['changed a dark value'],
  ],
  [
    'a description',
    plain({ a: 1 }),
    plain({ a: number(1, { $description: 'One' }) }),
    'patch',
    ['changed a description'],
  ],
  ['a new token', plain({ a: 1 }), plain({ a: 1, b: 2 }), 'minor', ['added b']],
  [
    'a new mode',
    resolver(null, { theme: modes }),
    resolver(null, { theme: { ...modes, dim: { a: 3 } } }),
    'minor',
    ['mode-added theme dim'],
  ],
  [
    'first modes',
    plain({ a: 1 }),
    plain({ a: number({ light: 1, dark: 2 }) }),
    'minor',
    ['mode-added tokens light', 'mode-added tokens dark'],
  ],
  [
    'a deprecation',
    plain({ a: 1 }),
    plain({ a: number(1, { $deprecated: true }) }),
    'minor',
    ['deprecated a'],
  ],
  ['a removal', plain({ a: 1, b: 2 }), plain({ a: 1 }), 'major', ['removed b']],
  [
    'a rename, with its users',
    plain({ a: 1, u: '{a}' }),
    plain({ b: 1, u: '{b}' }),
    'major',
    ['renamed b'],
  ],
  [
    'a renamed group',
    plain({ 'g.a': 1, 'g.b': 2 }),
    plain({ 'h.a': 1, 'h.b': 3 }),
    'major',
    ['renamed h.a', 'renamed h.b', 'changed h.b value'],
  ],
  [
    'unrelated tokens of one value',
    plain({ 'a.x': 1 }),
    plain({ 'b.y': 1 }),
    'major',
    ['removed a.x', 'added b.y'],
  ],
  ['a type', plain({ a: 1 }), plain({ a: '1px' }), 'major', ['retyped a']],
  [
    'a lost mode',
    resolver(null, { theme: { ...modes, dim: {} } }),
    resolver(null, { theme: modes }),
    'major',
    ['mode-removed theme dim'],
  ],
  [
    "one token's lost mode",
    themed({ a: 1 }, { a: 2 }),
    themed({ a: 1 }, {}),
    'major',
    ['mode-removed a dark'],
  ],
  [
    "a modifier's name",
    resolver(null, { theme: modes }),
    resolver(null, { scheme: modes }),
    'major',
    ['modifier-renamed scheme'],
  ],
])('when %s changes', (_name, before, after, bump, lines) => {
  const result = diff(before, after);
  expect({ bump: result.bump, lines: result.changes.map(line) }).toEqual({
    bump,
    lines,
  });
});

it('lists the tokens that change through aliases, and no others', () => {
  const files = (ink) =>
    themed(
      { ink: 1, text: '{ink}', link: '{ink}' },
      { ink, text: '{ink}', link: 9 },
      { card: '{text}' },
    );
  expect(diff(files(2), files(3)).changes).toMatchObject([
    { path: 'ink', affected: ['text', 'card'] },
  ]);
});

it('writes release notes with migration steps, and flags a removal that was never deprecated', () => {
  const result = diff(
    plain({
      'size.s': 1,
      keep: 5,
      gone: 2,
      old: number(3, { $deprecated: 'Use keep' }),
      use: '{keep}',
    }),
    plain({ 'size.small': 1, keep: 6, use: '{keep}', 'x.fresh': 7 }),
  );
  expect(result.findings).toMatchObject([
    { code: 'REMOVED_WITHOUT_DEPRECATION', path: 'gone' },
  ]);
  expect(releaseNotes(result)).toBe(`Bump: **major**

## Breaking changes

- \`gone\` is removed. **It was never deprecated.**
- \`old\` is removed.
- \`size.s\` is now \`size.small\`.

## Added

- \`x.fresh\`

## Changed

- \`keep\`: \`5\` → \`6\`
  - Through aliases: \`use\`

## Migration

1. Stop using \`gone\`; it names no replacement.
2. Replace \`old\` with \`keep\`.
3. Replace \`size.s\` with \`size.small\`.
`);
});

const sheet = (body) => [textFile('a.css', `:root { ${body} }`)];

it('tells of a renamed CSS property once, though its code syntax follows', () => {
  const { changes } = diff(sheet('--ink: #123;'), sheet('--text-ink: #123;'));
  expect(changes.map(line)).toEqual(['renamed text.ink']);
});

it("names a group's own token by the group in release notes", () => {
  const notes = releaseNotes(
    diff(
      sheet('--gap: 4px; --gap-l: 9px;'),
      sheet('--gap: 5px; --gap-l: 9px;'),
    ),
  );
  expect(notes).toContain('`gap`: `4px` → `5px`');
});
