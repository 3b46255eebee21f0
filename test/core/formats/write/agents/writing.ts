import { lint } from '@google/design.md/linter';
import { expect } from 'vitest';
import {
  textFile,
  type InputFile,
} from '../../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../../src/core/formats/read/read-tokens';
import type { TokenSet } from '../../../../../src/core/model/tokens/token-set';
import {
  WRITERS,
  type FormatId,
} from '../../../../../src/core/formats/write/writers';

export const READ_BACK = [
  'design-md',
  'designtoken-md',
  'layout-md',
  'd2c',
] as const;

export function write(
  format: FormatId,
  input: TokenSet | InputFile[],
  existing?: string,
) {
  const set = Array.isArray(input) ? readTokens(input).tokens : input;
  const options = { ids: true, remBase: 16, existing };
  const { files, findings } = WRITERS[format].write(set, options);
  const codes = findings.map(({ code }) => code);
  return { files, findings, codes, text: files[0]?.text };
}

export function readBack({ files }: ReturnType<typeof write>) {
  return readTokens(files.map(({ path, text }) => textFile(path, text)));
}

export function lintErrors(text: string) {
  return lint(text).findings.filter(({ severity }) => severity === 'error');
}

function comparable({ tokens }: TokenSet) {
  const dropPlaces = (key: string, value: unknown) => {
    if (key === 'source' || key === 'expression') return undefined;
    return value instanceof Map ? Object.fromEntries(value) : value;
  };
  return Object.fromEntries(
    Array.from(tokens.values(), ({ path, values }) => [
      path,
      JSON.parse(JSON.stringify(values, dropPlaces)),
    ]),
  );
}

/** Reads the output without error, and gets the same tokens from writing those. */
export function expectRoundTrip(format: FormatId, input: InputFile[]) {
  const first = readBack(write(format, input));
  expect(first.findings.filter((at) => at.severity === 'error')).toEqual([]);
  expect(first.tokens.tokens.size).toBeGreaterThan(0);
  const second = readBack(write(format, first.tokens));
  expect(comparable(second.tokens)).toEqual(comparable(first.tokens));
  return first;
}
