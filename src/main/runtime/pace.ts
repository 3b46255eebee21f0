/** About one frame of Figma's editor. */
export const SHORT_SLICE_MS = 16;
/** Bounds how long a cancel waits, and a user who comes back to the tab. */
const LONGEST_SLICE_MS = 10_000;
/** A timer this late was held back on purpose, not by a busy editor. */
const LATE_MS = 500;
const WORK_PER_WAIT = 4;
const WATCH_MS = 100;

/**
 * How long a slice of work may be. In a background tab each timer is stretched
 * to a second or a minute, so short slices would take hours; but nobody is
 * using the editor there, so long ones disturb no one.
 */
class Pace {
  sliceMs = SHORT_SLICE_MS;
  private watching = false;

  get isSlow(): boolean {
    return this.sliceMs > SHORT_SLICE_MS;
  }

  /** Gives Figma its thread back, and learns from how long that takes. */
  async wait(): Promise<void> {
    const start = Date.now();
    await new Promise<void>((resolve) => setTimeout(resolve, 0));
    const waited = Date.now() - start;
    this.sliceMs =
      waited < LATE_MS
        ? SHORT_SLICE_MS
        : Math.min(waited * WORK_PER_WAIT, LONGEST_SLICE_MS);
    if (!this.watching) this.watch();
  }

  /**
   * A request that fits into one long slice never waits, so it cannot notice
   * that the tab is in front again. This timer does, between requests.
   */
  private watch(): void {
    this.watching = this.isSlow;
    if (!this.watching) return;
    const start = Date.now();
    setTimeout(() => {
      if (Date.now() - start < LATE_MS) this.sliceMs = SHORT_SLICE_MS;
      this.watch();
    }, WATCH_MS);
  }
}

/** One for all requests, so that only the first pays for a late timer. */
export const pace = new Pace();
