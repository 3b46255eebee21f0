import { readFiles } from '../../formats/read/reading';
import { describe, expect, test } from 'vitest';
import { checkContract } from '../../../../src/core/features/contract/check-contract';
import { groupByCause } from '../../../../src/core/model/findings/causes';
import type { Finding } from '../../../../src/core/model/findings/finding';
import { readCase } from '../../../cases';
import { read, token } from '../../formats/read/reading';

const shown = (findings: Finding[]) =>
  groupByCause(findings).map(({ first, findings: { length } }) => [
    first.cause ?? first.message,
    length,
  ]);

test('references to one missing token, or into one missing group, are one cause', () => {
  const targets = ['gap.xl', 'old.a', 'gap.xl', 'old.b.c', 'old.d', 'gap.xs'];
  const aliases = targets.map((path) => token('number', `{${path}}`));
  const reading = read({
    gap: { sm: token('number', 1) },
    use: { ...aliases },
  });
  expect(shown(checkContract(reading))).toEqual([
    ['There is no group "old".', 3],
    ['There is no token "gap.xl".', 2],
    ['There is no token "gap.xs".', 1],
  ]);
});

test('so are values computed from one missing group', () => {
  const { findings } = read({
    a: token('string', 'to {old.a}'),
    b: token('string', 'from {old.b}'),
  });
  expect(shown(findings)).toEqual([['There is no group "old".', 2]]);
});

test('findings that differ only in their token are one cause, and errors come first', () => {
  const about = (path: string, rest: string): Finding => ({
    code: 'NO_FIGMA_VALUE',
    severity: 'warning',
    message: `${path} ${rest}`,
    path,
  });
  const error: Finding = {
    code: 'NO_TOKENS',
    severity: 'error',
    message: 'None.',
  };
  expect(
    shown([
      about('a', 'is a vh.'),
      about('v', 'is a ch.'),
      about('h', 'is a vh.'),
      error,
    ]),
  ).toEqual([
    ['None.', 1],
    ['a is a vh.', 2],
    ['v is a ch.', 1],
  ]);
});

test('a key that every token repeats is one cause at most', async () => {
  expect((await readCase('reading/unknown-key-flood')).findings).toEqual([]);
  const [a, b] = [1, 2].map(($value) => ({ $type: 'number', $value, raw: 1 }));
  const { findings } = readFiles({ 'a.json': { a, b } });
  expect(findings).toHaveLength(2);
  expect(groupByCause(findings).map(({ first }) => first.message)).toEqual([
    expect.stringContaining('"raw"'),
  ]);
});

describe('references into a package that the build reads', () => {
  const GLOB = '../node_modules/@acme/base/tokens.json';
  const files = {
    'repo/config.json': { source: [GLOB, 'src/*.json'], platforms: {} },
    'repo/src/a.json': {
      color: {
        own: { value: '#123456' },
        page: { value: '{white}' },
        ink: { value: '{gray.90}' },
        slip: { value: '{color.onw}' },
      },
      size: {
        s: { value: '{unit} * 2' },
        m: { value: '{grid.step} * 3' },
      },
    },
  };
  const errorsOf = (given: object) =>
    checkContract(readFiles({ ...given })).filter(({ code }) =>
      ['BROKEN_REFERENCE', 'UNREADABLE_VALUE'].includes(code),
    );

  test('have the package as their cause, unlike a slip', () => {
    const cause = 'Tokens refer to @acme/base, which is not in the input.';
    const errors = errorsOf(files);
    expect(shown(errors).toSorted()).toEqual([
      ['There is no token "color.onw".', 1],
      [cause, 2],
      [cause, 2],
    ]);
    expect(errors.find((one) => one.cause === cause)?.message).toContain(
      `Copy ${GLOB} in among the token files.`,
    );
  });

  test('are mended by following the advice', () => {
    const base = {
      white: { value: '#ffffff' },
      gray: { 90: { value: '#111111' } },
      unit: { value: '4px' },
      grid: { step: { value: '8px' } },
    };
    const errors = errorsOf({ ...files, 'repo/src/tokens.json': base });
    expect(errors.map(({ path }) => path)).toEqual(['color.slip']);
  });
});
