/** The pending tasks of one plugin, so that closing it can drop them all. */
export class TaskQueue {
  private readonly cancellers = new Map<unknown, () => void>();
  private hold?: Promise<void>;

  /** Tasks without a delay run in order, and wait for no clock. */
  add(task: () => void, delay = 0, key: unknown = Symbol()): void {
    const run = (): void => {
      if (this.hold) return void this.hold.then(run);
      if (this.cancellers.delete(key)) task();
    };
    if (delay > 0) {
      const timeout = setTimeout(run, delay);
      this.cancellers.set(key, () => clearTimeout(timeout));
    } else {
      const immediate = setImmediate(run);
      this.cancellers.set(key, () => clearImmediate(immediate));
    }
  }

  /** Tasks that fall due wait until the work has ended. */
  holdDuring(work: Promise<unknown>): void {
    this.hold = work.then(() => {}).finally(() => (this.hold = undefined));
  }

  cancel(key: unknown): void {
    this.cancellers.get(key)?.();
    this.cancellers.delete(key);
  }

  clear(): void {
    for (const key of this.cancellers.keys()) this.cancel(key);
  }
}
