import { describe, expect, test } from 'vitest';
import { checkContract } from '../../../../src/core/features/contract/check-contract';
import { takeSnapshot } from '../../../../src/core/features/protocol/take-snapshot';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { WRITERS } from '../../../../src/core/formats/write/writers';
import type { TokenSet } from '../../../../src/core/model/tokens/token-set';
import { exportTokens } from '../../../../src/core/sync/export/export-tokens';
import { caseFiles, pushCase, readCase } from '../../../cases';
import { openSession } from '../../../figma-session';
import { jsonFile } from '../../../token-files';
import {
  alias,
  codesOf,
  color,
  number,
  px,
  read,
  readFiles,
  token,
  UNREADABLE,
  valueOf,
} from './reading';

const problems = (reading) =>
  checkContract(reading)
    .filter(({ severity }) => severity !== 'info')
    .map(({ severity, code, path }) => [severity, code, path].join(' ').trim());

function written(set: TokenSet, format: 'dtcg' | 'contract') {
  const { files } = WRITERS[format].write(set, { remBase: 16, ids: false });
  return files.map(({ path, text }) => textFile(path, text));
}

test.each([
  ['negative-channel', ['error UNREADABLE_VALUE ink']],
  [
    'channel-out-of-range',
    ['error UNREADABLE_VALUE ink', 'error UNREADABLE_VALUE sky'],
  ],
  ['misspelt-default', ['warning UNKNOWN_KEY']],
  [
    'version-and-twin-names',
    ['warning UNUSUAL_RESOLVER', 'warning UNUSUAL_RESOLVER'],
  ],
  ['token-inside-token', ['error TOKEN_INSIDE_TOKEN gap']],
  ['pointer-to-absent-file', ['error BROKEN_REFERENCE x']],
  ['pointer-loop', ['error ALIAS_CYCLE a']],
  ['group-from-another-file', []],
  ['pointer-into-defs', []],
])('%s gives %j', async (name, wanted) => {
  expect(problems(await readCase(`dtcg/${name}`))).toEqual(wanted);
});

test('a colour just outside sRGB is written with a valid hex', () => {
  const value = { colorSpace: 'srgb', components: [1.09, -0.2, 0] };
  const [, file] = written(read({ red: token('color', value) }).tokens, 'dtcg');
  expect(new TextDecoder().decode(file.bytes)).toContain('"hex": "#ff0000"');
});

describe('a pointer', () => {
  test('brings in a group of another file', async () => {
    const figma = await pushCase('dtcg/group-from-another-file');
    expect(figma.names().sort()).toEqual(['gap/lg', 'gap/sm']);
    expect([figma.values('gap/sm'), figma.values('gap/lg')]).toEqual([
      { Value: '4' },
      { Value: '24' },
    ]);
  });

  test('makes the command load the file that it names', async () => {
    const reading = await readCase('dtcg/group-from-another-file/brand.json');
    expect(valueOf(reading, 'gap.sm')).toEqual(number(4));
  });

  test('brings in a token or a group from $defs', async () => {
    const { tokens } = await readCase('dtcg/pointer-into-defs');
    expect([...tokens.tokens.values()]).toMatchObject([
      { path: 'gap', type: 'number' },
    ]);
    const reading = read({
      $defs: {
        one: token('number', 1),
        pair: { a: token('number', 1), b: token('number', 2) },
      },
      gap: { $ref: '#/$defs/one' },
      pair: { $ref: '#/$defs/pair', b: token('number', 3) },
    });
    expect(
      ['gap', 'pair.a', 'pair.b'].map((path) => valueOf(reading, path)),
    ).toEqual([1, 1, 3].map(number));
  });

  test('that multiplies groups past the limit is refused', () => {
    const level = (n: number) => ({
      x: token('number', 1),
      a: { $ref: `#/$defs/${n + 1}` },
      b: { $ref: `#/$defs/${n + 1}` },
    });
    const $defs = { ...Array.from({ length: 30 }, (_, n) => level(n)) };
    expect(read({ $defs, top: level(0) }).findings).toMatchObject([
      { code: 'UNREADABLE_INPUT', message: expect.stringContaining('200,000') },
    ]);
  });

  test('that leads from file to file and back is a cycle', () => {
    const group = (file: string) => ({
      g: { $ref: `${file}#/g`, x: token('number', 1) },
    });
    const reading = readFiles({
      'a.json': group('b.json'),
      'b.json': group('a.json'),
    });
    expect(problems(reading)).toContain('error INVALID_EXTENDS g');
  });
});

describe("the Variables Contract's spellings", () => {
  const rem = { kind: 'dimension', value: 2, unit: 'rem' };
  test.each([
    ['number', '{gap.base.value}', number(2)],
    ['dimension', '{gap.base.value}', alias('gap.base')],
    ['dimension', '{heading.fontSize}', px(24)],
    ['dimension', '{heading.letterSpacing}', alias('gap.base')],
    ['dimension', '{heading.nothing}', alias('heading.nothing')],
    ['dimension', '#/gap/base', alias('gap.base')],
    ['number', '#/gap/base/$value/value', number(rem.value)],
    ['string', '#/settings', { kind: 'string', value: '#/settings' }],
    [
      'color',
      { r: 0, g: 102, b: 204, alpha: 0.5 },
      color('srgb', [0, 0.4, 0.8], 0.5),
    ],
    ['color', { r: 1, g: 1, b: 1 }, UNREADABLE],
    ['color', { r: 0, g: 0.4, b: 0.8, a: 1 }, UNREADABLE],
  ])('a %s of %j', (type, value, wanted) => {
    const reading = read({
      gap: { base: token('dimension', { value: 2, unit: 'rem' }) },
      heading: token('typography', {
        fontSize: '24px',
        letterSpacing: '{gap.base}',
      }),
      x: token(type, value),
    });
    expect(valueOf(reading, 'x')).toEqual(wanted);
  });
});

describe("a group's description and extensions", () => {
  const details = {
    description: 'Gaps',
    extensions: { 'org.example': { owner: 'web' } },
  };
  const groupsIn = (files) => [
    ...(readTokens(files).tokens.groups?.values() ?? []),
  ];
  const exported = async (figma) =>
    written(exportTokens(await takeSnapshot(figma.client)).tokens, 'dtcg');

  test.each([
    ['dtcg', ['g']],
    ['contract', ['t', 'g']],
  ] as const)('survive a conversion to %s', async (format, segments) => {
    const { tokens } = await readCase('dtcg/group-metadata');
    expect(groupsIn(written(tokens, format))).toEqual([
      { segments, ...details },
    ]);
  });

  test('survive a push and an export, and go when the tokens drop them', async () => {
    const figma = await pushCase('dtcg/group-metadata');
    const files = await caseFiles('dtcg/group-metadata');
    expect((await figma.push(files)).writes).toBe(0);
    expect(groupsIn(await exported(figma))).toEqual([
      { segments: ['g'], ...details },
    ]);

    await figma.push([
      jsonFile(files[0].path, { g: { a: token('number', 1) } }),
    ]);
    expect(groupsIn(await exported(figma))).toEqual([]);
  });

  test('are reported where the ledger has no room for them', async () => {
    const group = ($description: string) => ({
      $description,
      a: token('number', 1),
    });
    const figma = await openSession();
    const { findings } = await figma.push([
      jsonFile('t.json', {
        long: group('x'.repeat(120_000)),
        short: group('Kept'),
      }),
    ]);
    expect(findings).toMatchObject([{ code: 'GROUP_NOT_KEPT', path: 'long' }]);
    expect(groupsIn(await exported(figma))).toMatchObject([
      { description: 'Kept' },
    ]);
  });
});

test('reads a lineHeightMultiplier, and doubts a bare letter spacing too small for pixels', () => {
  const $value = {
    fontFamily: 'Inter',
    fontSize: '16px',
    fontWeight: 400,
    lineHeightMultiplier: 1.2,
  };
  const spaced = (letterSpacing: unknown) =>
    read({
      body: { $type: 'typography', $value: { ...$value, letterSpacing } },
    });
  expect(valueOf(spaced(0.25), 'body')).toMatchObject({
    parts: { lineHeight: { kind: 'number', value: 1.2 } },
  });
  expect(codesOf(spaced(-0.02))).toContain('IMPLAUSIBLE_VALUE');
  expect(codesOf(spaced(0.25))).not.toContain('IMPLAUSIBLE_VALUE');
  expect(codesOf(spaced('-0.02px'))).toEqual([]);
});
