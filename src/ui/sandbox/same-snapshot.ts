import { sameData } from '../../core/model/data/same-data';
import type { Snapshot } from '../../core/figma/file/snapshot';
import { nextTask } from '../timing/next-task';

const SLICE = 4000;

/** In slices, because a read follows each return to the panel, as typing begins. */
export async function sameSnapshot(
  before: Snapshot,
  now: Snapshot,
): Promise<boolean> {
  if (before.variables.length !== now.variables.length) return false;
  for (let start = 0; start < now.variables.length; start += SLICE) {
    if (start > 0) await nextTask();
    const [left, right] = [before, now].map(({ variables }) =>
      variables.slice(start, start + SLICE),
    );
    if (!sameData(left, right)) return false;
  }
  return sameData({ ...before, variables: [] }, { ...now, variables: [] });
}
