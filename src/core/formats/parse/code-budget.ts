import type { Place } from '../../model/findings/finding';
import { count, LimitFault, LIMITS } from '../../model/data/limits';

/** Bounds the work of following code, which may loop or double its data at every line. */
export class CodeBudget {
  private steps = 0;
  private depth = 0;

  spend(place: Place, steps = 1): void {
    this.steps += steps;
    if (this.steps <= LIMITS.codeSteps) return;
    const message = `Working out this code takes more than ${count(LIMITS.codeSteps)} steps, which is the limit. Write the values out, or leave the file out.`;
    throw new LimitFault(message, place);
  }

  /** Follows a call or an import. Undefined if too many are being followed already. */
  deeper<T>(work: () => T): T | undefined {
    if (this.depth >= LIMITS.codeDepth) return undefined;
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }
}
