import type { Work } from '../../core/model/data/work';
import { MethodError } from '../../core/model/findings/method-error';
import type { Progress } from '../../core/features/protocol/methods';
import { pace, SHORT_SLICE_MS } from './pace';

/** A slice also ends after so many items, if the clock has not ended it. */
const ITEMS_PER_MS = 250 / SHORT_SLICE_MS;

/** One request's work, cut into slices so that Figma's editor stays responsive. */
export class Task {
  cancelled = false;
  /** Off while writes are taken back, which must run to its end. */
  cancellable = true;
  /** Counts the pauses. The file may have changed during each. */
  slice = 0;
  private sliceStart = Date.now();
  private items = 0;

  constructor(readonly report: (progress: Progress) => void) {}

  /** Counts work done, and tells whether it is time to pause. */
  isDue(items = 1): boolean {
    this.items += items;
    const { sliceMs } = pace;
    return (
      this.items >= sliceMs * ITEMS_PER_MS ||
      Date.now() - this.sliceStart >= sliceMs
    );
  }

  /** Reports progress and gives Figma its thread back for a moment. */
  async pause(progress: Progress): Promise<void> {
    this.report(progress);
    // While timers are slow, only a full slice is worth the wait.
    if (pace.isSlow && !this.isDue(0)) return;
    await pace.wait();
    this.slice++;
    this.sliceStart = Date.now();
    this.items = 0;
  }

  /** Pauses, and then throws if the user has cancelled. */
  async rest(progress: Progress): Promise<void> {
    await this.pause(progress);
    this.throwIfCancelled();
  }

  throwIfCancelled(): void {
    if (this.cancelled && this.cancellable)
      throw new MethodError('CANCELLED', 'Cancelled.');
  }

  /** Visits items in slices. Throws if the user cancels. */
  async each<T>(
    phase: Progress['phase'],
    items: readonly T[],
    visit: (item: T) => void | Promise<void>,
  ): Promise<void> {
    let done = 0;
    for (const item of items) {
      const visiting = visit(item);
      if (visiting) await visiting;
      done++;
      if (this.isDue()) await this.rest({ phase, done, total: items.length });
    }
  }

  /** Carries out a computation in slices. Throws if the user cancels. */
  async run<T>(phase: Progress['phase'], work: Work<T>): Promise<T> {
    for (let done = 0; ; done++) {
      const next = work.next();
      if (next.done) return next.value;
      if (this.isDue(0)) await this.rest({ phase, done, total: 0 });
    }
  }
}
