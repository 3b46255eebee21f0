import type { Step } from '../../core/figma/file/step';
import {
  messageOf,
  type MethodError,
} from '../../core/model/findings/method-error';
import { withOutcome } from './failure';
import { leftBehind } from './left-behind';
import type { LiveFile } from './live-file';

/** Takes one write back. It reads the result, and throws unless that is the old state. */
export type Inverse = () => void | Promise<void>;

/**
 * Thrown by an inverse whose write has to stay. The writes before it then stay
 * too, which leaves a push that stopped halfway, and the next one finishes that.
 */
export class MustStay extends Error {}

/** Thrown, with the name of what it is about, by an inverse that has left someone's later edit in place. */
export class EditStays extends Error {}

/**
 * Takes the writes back, last first, and goes on past any that merely fail.
 * Gives the error with the state that the file was found in afterwards.
 */
export async function restore(
  cause: MethodError,
  inverses: readonly Inverse[],
  steps: readonly Step[],
  file: LiveFile,
): Promise<MethodError> {
  const { task } = file;
  task.cancellable = false;
  const faults: string[] = [];
  const edited = new Set<string>();
  const total = inverses.length;
  for (let done = 1; done <= total; done++) {
    try {
      await inverses[total - done]?.();
    } catch (error) {
      if (error instanceof MustStay) {
        const outcome = `Some changes stay, because ${error.message}. Push again to finish.`;
        return withOutcome(cause, outcome, { restored: false });
      }
      if (error instanceof EditStays) edited.add(error.message);
      else faults.push(messageOf(error));
    }
    if (task.isDue()) await task.pause({ phase: 'restoring', done, total });
  }
  if (faults.length === 0) {
    try {
      for (const name of await leftBehind(steps, file))
        faults.push(`"${name}" is still there`);
    } catch (error) {
      faults.push(messageOf(error));
    }
  }

  if (faults.length > 0) {
    const outcome = `Not everything could be taken back (${faults.length} left: ${faults[0]}). Click the canvas and use Undo, or push again to finish.`;
    return withOutcome(cause, outcome, { restored: false });
  }
  if (edited.size > 0) {
    const outcome = `The push is taken back. ${[...edited][0]} was edited meanwhile, and edits like that stay.`;
    return withOutcome(cause, outcome, { restored: true, edited: edited.size });
  }
  return withOutcome(cause, 'The file is as it was.', { restored: true });
}
