import type { Choices } from '../../../core/sync/desired/choices';
import type { Snapshot } from '../../../core/figma/file/snapshot';
import type { Plan } from '../../../core/sync/plan/plan';
import type { Choose } from './choose';
import type { Usage } from './use-usage';

/** A plan, what it was made from, and the way to decide otherwise. */
export interface Review {
  plan: Plan;
  snapshot: Snapshot;
  choices: Choices;
  choose: Choose;
  usage: Usage;
  /** How many modes the file allows. Figma only tells by refusing one more. */
  modeLimit?: number;
}
