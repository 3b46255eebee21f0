import type { Step } from '../../core/plan/step';
import {
  messageOf,
  MethodError,
  type ErrorDetails,
} from '../../core/protocol/errors';
import { isKnownReadOnly } from '../read/read-snapshot';
import type { Task } from '../task';
import { checkStep } from './check-step';
import { explainFailure, readOnlyError, subjectOf } from './failure';
import { LiveFile } from './live-file';
import { preflight } from './preflight';
import { writeStep, type Inverse } from './write-step';

function withOutcome(
  { code, message, details }: MethodError,
  outcome: string,
  more: ErrorDetails,
): MethodError {
  return new MethodError(code, `${message} ${outcome}`, {
    ...details,
    ...more,
  });
}

/** Takes the writes back, last first, and goes on past any that fail. */
async function restore(
  cause: MethodError,
  inverses: readonly Inverse[],
  task: Task,
): Promise<MethodError> {
  const faults: string[] = [];
  const total = inverses.length;
  for (let done = 1; done <= total; done++) {
    try {
      await inverses[total - done]?.();
    } catch (error) {
      faults.push(messageOf(error));
    }
    if (task.isDue()) await task.pause({ phase: 'restoring', done, total });
  }
  if (faults.length === 0) {
    return withOutcome(cause, 'The file is as it was.', { restored: true });
  }
  const outcome = `Not everything could be taken back (${faults.length} left: ${faults[0]}). Use Undo in Figma, or push again to finish.`;
  return withOutcome(cause, outcome, { restored: false });
}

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
): Promise<ReadonlyMap<string, string>> {
  const file = new LiveFile(task);
  if (steps.length === 0) return file.realIds;
  const inverses: Inverse[] = [];
  const onInverse = (inverse: Inverse): void => void inverses.push(inverse);
  let removed = 0;
  let done = 0;
  let current: Step | undefined;

  try {
    if (isKnownReadOnly()) throw readOnlyError();
    await preflight(steps, file, task);
    figma.commitUndo();
    probeWritable(steps, file);
    for (current of steps) {
      if (removed === 0) task.throwIfCancelled();
      if (!file.isFresh) await file.refresh();
      await checkStep(current, file);
      await writeStep(current, file, onInverse);
      if (current.op.startsWith('remove')) removed++;
      done++;
      if (task.isDue(current.op === 'set-data' ? 20 : 1)) {
        await task.pause({ phase: 'writing', done, total: steps.length });
      }
    }
    return file.realIds;
  } catch (error) {
    const cause = explainFailure(error, subjectOf(current));
    if (removed === 0) throw await restore(cause, inverses, task);
    const outcome = `Every other change is made, and ${removed} of the removals. Push again to finish.`;
    throw withOutcome(cause, outcome, { restored: false, removed });
  } finally {
    if (current) figma.commitUndo();
  }
}
