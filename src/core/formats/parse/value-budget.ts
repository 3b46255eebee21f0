import type { Place } from '../../model/findings/finding';
import { count, LimitFault, LIMITS } from '../../model/data/limits';

/** The values that the files of one input may still hold. */
export class ValueBudget {
  left: number = LIMITS.values;

  spend(position: Place): void {
    if (--this.left >= 0) return;
    const message = `The input holds more than ${count(LIMITS.values)} values by this point, which is the limit. Leave out the files that hold no tokens.`;
    throw new LimitFault(message, position);
  }
}
