import type { Step } from '../../core/figma/file/step';
import { WHOLE_FILE } from '../runtime/file-scope';
import { requireWritable } from '../runtime/read-only';
import type { Task } from '../runtime/task';
import { checkRemovals } from './check-removals';
import { checkStep } from './check-step';
import { explainFailure, subjectOf, withOutcome } from './failure';
import { LiveFile } from './live-file';
import { preflight } from './preflight';
import { restore, type Inverse } from './restore';
import { writeStep } from './write-step';

export type Applied = Pick<LiveFile, 'realIds' | 'hasAdjustments'>;

/** A view-only file still takes plugin data, so only a real write reveals it. */
function probeWritable(steps: readonly Step[], file: LiveFile): void {
  const [collection] = file.allCollections();
  if (steps[0]?.op !== 'set-data' || !collection) return;
  const { name } = collection;
  collection.name = name;
}

/**
 * The one write path. Applies steps as one undo step, and gives the real id of
 * each pending one. Until the first removal, a failure or a cancel restores the
 * file; from then on, the error says what was done.
 */
export async function applySteps(
  steps: readonly Step[],
  task: Task,
  scope = WHOLE_FILE,
): Promise<Applied> {
  const file = new LiveFile(task, scope);
  if (steps.length === 0) return file;
  const inverses: Inverse[] = [];
  const onInverse = (inverse: Inverse): void => void inverses.push(inverse);
  let removed = 0;
  let done = 0;
  let current: Step | undefined;

  try {
    requireWritable();
    await preflight(steps, file, task);
    figma.commitUndo();
    probeWritable(steps, file);
    for (current of steps) {
      const removes = current.op.startsWith('remove');
      if (removed === 0) task.throwIfCancelled();
      if (removed === 0 && removes) await checkRemovals(steps, file, task);
      if (!file.isFresh) await file.refresh();
      await checkStep(current, file);
      await writeStep(current, file, onInverse);
      if (removes) removed++;
      done++;
      if (task.isDue(current.op === 'set-data' ? 20 : 1)) {
        await task.pause({ phase: 'writing', done, total: steps.length });
      }
    }
    return file;
  } catch (error) {
    const cause = explainFailure(error, subjectOf(current));
    if (removed === 0) throw await restore(cause, inverses, steps, file);
    const outcome = `Every other change is made, and ${removed} of the removals. Push again to finish.`;
    throw withOutcome(cause, outcome, { restored: false, removed });
  } finally {
    if (current) figma.commitUndo();
  }
}
