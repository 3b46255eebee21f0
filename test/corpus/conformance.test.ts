import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readInputs } from '../../src/cli/io/load-inputs';
import { checkFiles } from '../../src/core/features/contract/check-files';
import type { FindingCode } from '../../src/core/model/findings/finding';
import { corpusFolder } from './corpus';

interface Entry {
  id: string;
  type: 'PositiveEvaluationTest' | 'NegativeEvaluationTest';
  input: string;
}

/** Files that the suite calls invalid and the specification allows, with its reason. */
const DISAGREEMENTS: Record<string, string> = {
  'reference-json-pointer-missing-value':
    'Groups, "JSON Pointer Support": { "$ref": "#/base" } is an alias of the token "base", with no "/$value".',
};

/** The code that each invalid file's fault should have, by its id. The first match counts. */
const REASONS: [RegExp, FindingCode][] = [
  [/additional-properties|extra-properties/, 'UNKNOWN_KEY'],
  [/^resolver/, 'INVALID_RESOLVER'],
  [/extends/, 'INVALID_EXTENDS'],
  [/value-and-children/, 'TOKEN_INSIDE_TOKEN'],
  [/type-not-string|type-unknown/, 'UNKNOWN_TYPE'],
  [/missing-type/, 'MISSING_TYPE'],
  [/token-name/, 'INVALID_TOKEN_NAME'],
  [
    /metadata-(dep|desc|ext)|both-present|circular-with-ref/,
    'INVALID_PROPERTY',
  ],
  [/circular|self-reference/, 'ALIAS_CYCLE'],
  [/-ref-(to|wrong)|mismatch|incomplete|to-(desc|metadata)/, 'REFERENCE_TYPE'],
  [/missing-required/, 'MISSING_PART'],
  [/reference/, 'BROKEN_REFERENCE'],
  [/missing/, 'MISSING_PART'],
  [/./, 'UNREADABLE_VALUE'],
];

describe.each(['format', 'resolver'])('the proposed %s suite', (part) => {
  const fileAt = (name: string) =>
    corpusFolder('..', 'samples', 'conformance', 'dtcg', part, name);
  const { tests } = JSON.parse(
    readFileSync(fileAt('manifest.json'), 'utf8'),
  ) as { tests: Entry[] };
  const isValid = ({ id, type }: Entry) =>
    type === 'PositiveEvaluationTest' || id in DISAGREEMENTS;

  async function errorsIn({ input }: Entry) {
    const { files, reading } = await readInputs([fileAt(input)]);
    const findings = checkFiles(files, reading, { preset: 'dtcg' });
    return findings.filter(({ severity }) => severity === 'error');
  }

  test.each(tests.filter(isValid))('accepts $id', async (entry) => {
    expect(await errorsIn(entry)).toEqual([]);
  });

  test.each(tests.filter((entry) => !isValid(entry)))(
    'refuses $id, for that reason alone',
    async (entry) => {
      const errors = await errorsIn(entry);
      const [, code] =
        REASONS.find(([id]) => id.test(`${part} ${entry.id}`)) ?? [];
      expect([...new Set(errors.map((error) => error.code))]).toEqual([code]);
      for (const { line } of errors) expect(line).toBeGreaterThan(0);
    },
  );
});
