import { count, LIMITS, TOO_DEEP_TO_COMPUTE } from '../../model/data/limits';
import type { TreeNode } from '../parse/tree';
import { ReferenceFault, ValueFault } from '../values/value-context';

const CYCLE =
  'This value cannot be computed, because its references run in a cycle. Replace one with a value.';
const TOO_MANY_STEPS = `Computing this value takes more than ${count(LIMITS.referenceSteps)} steps, which is the limit. Replace some references with values.`;

/** One for the reference, and one for its target. */
const STEPS_PER_LINK = 2;

/** A token's path, or a pointer into a value. */
type Link = string | TreeNode;

/** What following a reference gave, and in how many steps. */
export type Outcomes<T> = Map<
  string,
  { result: T | ReferenceFault; steps: number }
>;

/** The references that are being followed for one value. It holds them to the limits. */
export class Trail {
  steps = 0;
  private readonly links: Link[] = [];
  /** The node of the value's own at which the trail starts. */
  private start?: TreeNode;

  get isEmpty(): boolean {
    return this.links.length === 0;
  }

  /** A fault anywhere on the trail is placed where the trail starts. */
  fault(message: string, from: TreeNode): ReferenceFault {
    return new ReferenceFault(message, (!this.isEmpty && this.start) || from);
  }

  /** The same, for a fault that lies in `target` or on the way there. */
  faultOf(target: string, message: string, from: TreeNode): ReferenceFault {
    const fault = this.fault(message, from);
    fault.via = [
      ...this.links.filter((link) => typeof link === 'string'),
      target,
    ];
    return fault;
  }

  follow<T>(link: Link, from: TreeNode, step: () => T): T {
    const { links } = this;
    if (links.includes(link)) throw this.fault(CYCLE, from);
    if (links.length >= LIMITS.referenceDepth)
      throw this.fault(TOO_DEEP_TO_COMPUTE, from);
    this.spend(STEPS_PER_LINK, from);
    if (this.isEmpty) this.start = from;
    links.push(link);
    try {
      return step();
    } catch (error) {
      const isTargets =
        error instanceof ValueFault && !(error instanceof ReferenceFault);
      if (!isTargets || typeof link !== 'string') throw error;
      const message = `This value is computed from "${link}", which cannot be read. Correct that token.`;
      throw this.faultOf(link, message, from);
    } finally {
      links.pop();
    }
  }

  /** Follows a reference the first time only, since a value is often tried as several types. */
  followOnce<T>(
    known: Outcomes<T>,
    path: string,
    from: TreeNode,
    step: () => T,
  ): T {
    let outcome = known.get(path);
    if (!outcome) {
      const before = this.steps;
      let result: T | ReferenceFault;
      try {
        result = this.follow(path, from, step);
      } catch (error) {
        if (!(error instanceof ReferenceFault)) throw error;
        result = error;
      }
      outcome = { result, steps: this.steps - before };
      known.set(path, outcome);
    }
    if (outcome.result instanceof ReferenceFault) throw outcome.result;
    return outcome.result;
  }

  spend(steps: number, from: TreeNode): void {
    this.steps += steps;
    if (this.steps > LIMITS.referenceSteps)
      throw this.fault(TOO_MANY_STEPS, from);
  }
}
