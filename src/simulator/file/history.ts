type Inverse = () => void;

/** Makes changes to a file and remembers how to take them back. */
export class History {
  private readonly steps: Inverse[][] = [];
  private open: Inverse[] = [];
  /** Grows with every change and undo, so a viewer can tell when to redraw. */
  revision = 0;

  get canUndo(): boolean {
    return this.depth > 0;
  }

  /** How many times `undo` would find a step. */
  get depth(): number {
    return this.steps.length + (this.open.length > 0 ? 1 : 0);
  }

  record(inverse: Inverse): void {
    this.open.push(inverse);
    this.revision++;
  }

  set<T extends object, K extends keyof T>(
    target: T,
    key: K,
    value: T[K],
  ): void {
    this.remember(target, key);
    // Plain assignment would mistake the key `__proto__` for the prototype.
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }

  unset<T extends object>(target: T, key: keyof T): void {
    this.remember(target, key);
    Reflect.deleteProperty(target, key);
  }

  /** Closes the open step, and tells whether it held anything. */
  commit(): boolean {
    if (this.open.length === 0) return false;
    this.steps.push(this.open);
    this.open = [];
    return true;
  }

  /** Takes back what `change` did if it throws. */
  allOrNothing(change: () => void): void {
    const start = this.open.length;
    try {
      change();
    } catch (error) {
      this.revert(this.open.splice(start));
      throw error;
    }
  }

  revertOpenStep(): void {
    this.revert(this.open.splice(0));
  }

  /** Takes back the latest step, open or closed, if there is one. */
  undo(): boolean {
    this.commit();
    const step = this.steps.pop();
    if (step) this.revert(step);
    return step !== undefined;
  }

  private revert(step: Inverse[]): void {
    for (const inverse of step.reverse()) inverse();
    this.revision++;
  }

  private remember(target: object, key: PropertyKey): void {
    const before = Object.getOwnPropertyDescriptor(target, key);
    this.record(() => {
      if (before) Object.defineProperty(target, key, before);
      else Reflect.deleteProperty(target, key);
    });
  }
}
