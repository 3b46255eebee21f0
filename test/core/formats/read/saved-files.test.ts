import { expect, test } from 'vitest';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { alias, number, read, token, valueOf } from './reading';

const one = token('number', 1);

test.each<[string, unknown, unknown]>([
  ['a padded type in capitals', { x: token(' NUMBER ', 1) }, number(1)],
  [
    'a code fence',
    `\`\`\`json\n${JSON.stringify({ x: one })}\n\`\`\`\n`,
    number(1),
  ],
  [
    'an accent in two parts',
    { é: one, x: { $value: '{e\u0301}' } },
    alias('é'),
  ],
])('%s reads as the clean file does', (_, given, want) => {
  const reading = read(given);
  expect(reading.findings).toEqual([]);
  expect(valueOf(reading, 'x')).toEqual(want);
});

test.each<[string, number[], string, number]>([
  ['Windows-1252', [0xe9], 'é', 0],
  ['UTF-8 with a stray byte', [0xc3, 0xa9, 0xff], 'é\ufffd', 1],
  ['another code page', [0xd1, 0xd5, 0xc9, 0xab], 'ÑÕÉ«', 1],
])('a name in %s', (_, name, want, warnings) => {
  const rest = Buffer.from(`": ${JSON.stringify(one)}}`);
  const bytes = Uint8Array.from([...Buffer.from('{"'), ...name, ...rest]);
  const { tokens, findings } = readTokens([{ path: 'a.json', bytes }]);
  expect([...tokens.tokens.keys()]).toEqual([want]);
  expect(findings).toHaveLength(warnings);
});
