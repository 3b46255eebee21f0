import type { Step } from '../../core/figma/file/step';
import { MethodError } from '../../core/model/findings/method-error';
import type { Params, Results } from '../../core/features/protocol/methods';
import { applySteps } from '../apply/apply';
import type { FileScope } from '../runtime/file-scope';
import type { Task } from '../runtime/task';

/** A plan that arrives in several messages before it is applied. */
export class StagedPlan {
  private steps: Step[] = [];
  private cancelled = false;

  constructor(private readonly scope: FileScope) {}

  stage({ offset, steps }: Params<'stage'>): null {
    if (offset === 0) {
      this.steps = [];
      this.cancelled = false;
    }
    this.expect(offset);
    this.steps.push(...steps);
    return null;
  }

  cancel(): void {
    this.cancelled = true;
  }

  async apply(
    { count }: Params<'apply'>,
    task: Task,
  ): Promise<Results['apply']> {
    this.expect(count);
    const { steps } = this;
    this.steps = [];
    task.cancelled ||= this.cancelled;
    const { hasAdjustments } = await applySteps(steps, task, this.scope);
    return { hasAdjustments };
  }

  private expect(count: number): void {
    if (this.steps.length === count) return;
    const message = `The plan arrived incomplete (${this.steps.length} of ${count} steps), so nothing was written. Push again.`;
    throw new MethodError('INVALID_PARAMS', message);
  }
}
