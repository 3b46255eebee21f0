import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import {
  codesOf,
  number,
  read,
  readFiles,
  token,
  valueOf,
} from '../read/reading';

const tokens = { a: token('number', 1) };
const yaml = 'a:\n  $type: number\n  $value: 1\n';

test.each([
  ['a.json', '{ /* note */ "a": { "$type": "number", "$value": 1, }, }'],
  ['a.json5', "{ a: { $type: 'number', $value: +1 } }"],
  ['a.yaml', yaml],
  ['a.yml', 'b: &b { $type: number, $value: 2 }\na:\n  <<: *b\n  $value: 1'],
  ['Tokens', yaml],
  ['Tokens', `// pasted\r\n${JSON.stringify(tokens)}`],
])('%s holding %j', (path, text) => {
  const reading = readFiles({ [path]: text });
  expect(reading.findings).toEqual([]);
  expect(valueOf(reading, 'a')).toEqual(number(1));
});

const text = JSON.stringify({ a: token('string', 'é€') });

test.each([
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${text}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 BE with no BOM', Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
])('%s', (_, bytes) => {
  const reading = readTokens([{ path: 'a.json', bytes }]);
  expect(valueOf(reading, 'a')).toEqual({ kind: 'string', value: 'é€' });
});

test('a stray byte in UTF-8 is reported with its place', () => {
  const bytes = Buffer.from(
    JSON.stringify({ a: token('string', 'é?') }, null, 2),
  );
  bytes[bytes.indexOf('?')] = 0xff;
  expect(readTokens([{ path: 'a.json', bytes }]).findings).toMatchObject([
    { code: 'GARBLED_TEXT', file: 'a.json', line: 4 },
  ]);
});

test.each([
  ['b.json', '{\n  "a": ]\n}', 'SYNTAX_ERROR', 2],
  ['b.json', '{\n  "a": {', 'SYNTAX_ERROR', 2],
  ['b.json', '', 'SYNTAX_ERROR', 1],
  ['b.yaml', 'a: 1\nb: c: d', 'SYNTAX_ERROR', 2],
])(
  'a broken %s leaves the other files readable (%#)',
  (file, text, code, line) => {
    const reading = readFiles({ 'a.json': tokens, [file]: text });
    expect(reading.findings).toMatchObject([{ code, file, line }]);
    expect(reading.tokens.incomplete).toBe(true);
    expect(valueOf(reading, 'a')).toEqual(number(1));
  },
);

test('of two equal keys, the later is read and reported', () => {
  const reading = read(
    '{ "a": { "$type": "number", "$value": 2,\n"$value": 1 } }',
  );
  expect(reading.findings).toMatchObject([
    { code: 'DUPLICATE_KEY', line: 2, column: 1 },
  ]);
  expect(valueOf(reading, 'a')).toEqual(number(1));
});

test('files that are not tokens are listed as ignored', () => {
  const others = [
    'package.json',
    'README.md',
    'logo.png',
    'node_modules/x/b.json',
    '.cache/b.json',
  ];
  const reading = readFiles({
    '.design/a.json': tokens,
    '.design/data.json': { rows: [] },
    ...Object.fromEntries(
      others.map((path) => [`.design/${path}`, '{ "$value"']),
    ),
  });
  expect(reading.findings).toEqual([]);
  const used = reading.files.filter(({ role }) => role !== 'ignored');
  expect(used).toEqual([{ path: '.design/a.json', role: 'tokens' }]);
  expect(reading.files.filter(({ reason }) => reason)).toHaveLength(6);
});

test('a zip is unpacked without its macOS litter', () => {
  const bytes = zipSync({
    'a.yaml': strToU8(yaml),
    '__MACOSX/._a.yaml': strToU8('\0'),
  });
  const reading = readTokens([{ path: 'brand.zip', bytes }]);
  expect(reading.files).toEqual([{ path: 'brand/a.yaml', role: 'tokens' }]);
});

test('a damaged zip is a finding', () => {
  expect(codesOf(readFiles({ 'a.zip': 'not a zip' }))).toEqual([
    'UNREADABLE_INPUT',
  ]);
});

test.each([{}, { 'a.json': {} }, { Tokens: 'hello' }])(
  '%j has no tokens',
  (files) => {
    expect(readFiles(files).findings).toMatchObject([
      { code: 'NO_TOKENS', severity: 'error' },
    ]);
  },
);

test.each([
  ['CSS', '/* a: b: c */\n[data-theme=a] { --a: 1; }'],
  ['CSS that mentions $value', ':root {\n/* $value: 2 */ --a: 1;\n}'],
  ['Markdown', '# Design tokens\n## Colors\n- a: #000\n: [ {'],
])('pasted %s is never parsed as data', (_, pasted) => {
  const reading = readFiles({ Tokens: pasted });
  expect(reading.findings).toEqual([]);
  expect(reading.tokens).toMatchObject({ incomplete: false });
  expect(reading.tokens.tokens.size).toBeGreaterThan(0);
});

test.each(['{\n"a": ]', 'a:\n  $value: [: 1'])(
  'pasted data keeps its syntax error: %j',
  (pasted) => {
    expect(codesOf(readFiles({ Tokens: pasted }))).toEqual(['SYNTAX_ERROR']);
  },
);

test('a file’s faults are told once, though several formats look at it', () => {
  const reading = readFiles({
    'a.json': tokens,
    'b.json': '{ "colors": { "red": "#f00", "red": "#e00" } }',
    'd.json': { rows: [] },
  });
  expect(codesOf(reading)).toEqual(['DUPLICATE_KEY']);
  expect(reading.files.at(-1).reason).toBe('Holds no tokens');
});
