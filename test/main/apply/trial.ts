import { expect } from 'vitest';
import type { Plan } from '../../../src/core/sync/plan/plan';
import { applySteps } from '../../../src/core/features/protocol/apply-steps';
import type { MethodError } from '../../../src/core/model/findings/method-error';
import type { Progress } from '../../../src/core/features/protocol/methods';
import type { InputFile } from '../../../src/core/formats/input/input-file';
import type { FigmaSession } from '../../figma-session';
import { fileState } from './file-state';
import { PRUNE } from './mixed-push';

/** Longer than any slice. */
const WRITE_MS = 1000;

/** One push, tried again and again from the same file, and disturbed each time. */
export class Trial {
  /** The file before the push, as saved. */
  readonly start;
  /** How many writes the undisturbed push makes. */
  writes = 0;
  private goal: unknown;
  private readonly undoDepth: number;

  private constructor(
    readonly figma: FigmaSession,
    readonly files: InputFile[],
    readonly plan: Plan,
  ) {
    this.start = figma.saved();
    this.undoDepth = figma.file.history.depth;
  }

  static async of(push: { figma: FigmaSession; files: InputFile[] }) {
    const { figma, files } = push;
    const trial = new Trial(figma, files, await figma.preview(files, PRUNE));
    trial.writes = await figma.apply(trial.plan);
    trial.goal = trial.state();
    trial.rewind();
    return trial;
  }

  /** How many steps come before the first whose `op` starts so. */
  stepsBefore(op: string) {
    const index = this.plan.steps.findIndex((step) => step.op.startsWith(op));
    return index < 0 ? this.plan.steps.length : index;
  }

  state() {
    return fileState(this.figma, this.start);
  }

  rewind() {
    const { history } = this.figma.file;
    while (history.depth > this.undoDepth) history.undo();
  }

  /**
   * Applies the plan, and gives the error if there is one. With `onPause`,
   * writes are so slow that every step ends a slice.
   */
  attempt(onPause?: (progress: Progress) => void) {
    const { plugin, client } = this.figma;
    plugin.setClock(() => (onPause ? plugin.counts.writes * WRITE_MS : 0));
    return new Promise<MethodError | undefined>((end) => {
      applySteps(client, this.plan.steps, (progress) => {
        onPause?.(progress);
        // A closed plugin never answers.
        if (plugin.closed) end(undefined);
      }).then(() => end(undefined), end);
    });
  }

  /** Applies the plan, and calls `disturb` in the pause after so many steps. */
  async attemptWith(steps: number, disturb: () => void) {
    let calls = 0;
    const error = await this.attempt(({ phase, done }) => {
      if (phase !== 'writing' || done !== steps) return;
      calls++;
      disturb();
    });
    expect(calls, `pauses after step ${steps}`).toBe(1);
    return error;
  }

  cancel() {
    void this.figma.client.call('cancel', {});
  }

  expectAsBefore(when: string) {
    expect(this.figma.saved(), when).toEqual(this.start);
  }

  expectFinished(when: string) {
    expect(this.state(), when).toEqual(this.goal);
  }

  /** The next push ends where an undisturbed one does, and leaves nothing to do. */
  async expectNextPushFinishes(when: string) {
    const { summary, styleSummary } = await this.figma.push(this.files, PRUNE);
    expect(summary.conflicts + styleSummary.conflicts, when).toBe(0);
    this.expectFinished(when);
    expect((await this.figma.push(this.files, PRUNE)).writes, when).toBe(0);
  }
}
