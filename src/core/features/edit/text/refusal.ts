/** Stops one edit. Its message says why, and what to do. */
export class Refusal extends Error {}

/** Collects why edits cannot be made, so that the others can still be tried. */
export class Refusals<Edit> {
  readonly reasons = new Map<Edit, string>();

  /** Runs a step, and puts its refusal down to some edits. */
  guard(blamed: readonly Edit[], step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      for (const edit of blamed) this.reasons.set(edit, error.message);
    }
  }
}
