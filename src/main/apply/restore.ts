import { messageOf, type MethodError } from '../../core/protocol/errors';
import type { Task } from '../task';
import { withOutcome } from './failure';

export type Inverse = () => void | Promise<void>;

/**
 * Thrown by an inverse whose write has to stay. The writes before it then stay
 * too, which leaves a push that stopped halfway, and the next one finishes that.
 */
export class MustStay extends Error {}

/** Takes the writes back, last first, and goes on past any that merely fail. */
export async function restore(
  cause: MethodError,
  inverses: readonly Inverse[],
  task: Task,
): Promise<MethodError> {
  task.cancellable = false;
  const faults: string[] = [];
  const total = inverses.length;
  for (let done = 1; done <= total; done++) {
    try {
      await inverses[total - done]?.();
    } catch (error) {
      if (error instanceof MustStay) {
        const outcome = `Some changes stay, because ${error.message}. Push again to finish.`;
        return withOutcome(cause, outcome, { restored: false });
      }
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
