/** The pending tasks of one plugin, so that closing it can drop them all. */
export class TaskQueue {
  private readonly cancellers = new Map<unknown, () => void>();

  /** Tasks without a delay run in order, and wait for no clock. */
  add(task: () => void, delay = 0, key: unknown = Symbol()): void {
    const run = (): void => {
      this.cancellers.delete(key);
      task();
    };
    if (delay > 0) {
      const timeout = setTimeout(run, delay);
      this.cancellers.set(key, () => clearTimeout(timeout));
    } else {
      const immediate = setImmediate(run);
      this.cancellers.set(key, () => clearImmediate(immediate));
    }
  }

  cancel(key: unknown): void {
    this.cancellers.get(key)?.();
    this.cancellers.delete(key);
  }

  clear(): void {
    for (const key of this.cancellers.keys()) this.cancel(key);
  }
}
