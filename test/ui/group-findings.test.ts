import { expect, test } from 'vitest';
import type { Finding } from '../../src/core/model/findings/finding';
import { groupFindings } from '../../src/ui/findings/group-findings';

function missing(path: string, mode: string): Finding {
  const message = `${path} has no value in ${mode}.`;
  return { code: 'MISSING_MODE_VALUES', severity: 'warning', message, mode };
}

test('puts errors first, and counts missing values for each mode', () => {
  const groups = groupFindings([
    missing('a', 'Dark'),
    missing('a', 'Dim'),
    missing('b', 'Dark'),
    { code: 'SYNTAX_ERROR', severity: 'error', message: 'Add a comma.' },
  ]);
  expect(groups.map(({ title }) => title)).toEqual([
    'Add a comma.',
    '2 tokens have no Dark value.',
    'a has no value in Dim.',
  ]);
});
