import { expect, test } from 'vitest';
import type { Finding } from '../../src/core/model/findings/finding';
import { groupByCause } from '../../src/core/model/findings/causes';
import { causeTitle } from '../../src/ui/findings/cause-title';

function missing(path: string, mode: string): Finding {
  const message = `${path} has no value in ${mode}.`;
  return {
    code: 'MISSING_MODE_VALUES',
    severity: 'warning',
    message,
    path,
    mode,
  };
}

test('puts errors first, and counts missing values for each mode', () => {
  const groups = groupByCause([
    missing('a', 'Dark'),
    missing('a', 'Dim'),
    missing('b', 'Dark'),
    { code: 'SYNTAX_ERROR', severity: 'error', message: 'Add a comma.' },
  ]);
  expect(groups.map(causeTitle)).toEqual([
    'Add a comma.',
    '2 tokens have no Dark value.',
    'a has no value in Dim.',
  ]);
});
