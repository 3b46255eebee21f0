import { expect, test } from 'vitest';
import type { Snapshot } from '../../src/core/figma/file/snapshot';
import { sameSnapshot } from '../../src/ui/sandbox/same-snapshot';

function snapshotOf(count: number, { changed = -1, readOnly = false } = {}) {
  const variables = Array.from({ length: count }, (_, at) => ({
    name: at === changed ? 'other' : `size${at}`,
  }));
  return { variables, readOnly } as Snapshot;
}

test.each([
  ['nothing', snapshotOf(8001), true],
  ['the first variable', snapshotOf(8001, { changed: 0 }), false],
  ['the last variable', snapshotOf(8001, { changed: 8000 }), false],
  ['the number of variables', snapshotOf(8000), false],
  [
    'something beside the variables',
    snapshotOf(8001, { readOnly: true }),
    false,
  ],
])('large snapshots that differ in %s', async (_, now, isSame) => {
  expect(await sameSnapshot(snapshotOf(8001), now)).toBe(isSame);
});
