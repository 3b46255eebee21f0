import type { Observation } from '../../../core/features/protocol/self-check';
import type {
  FactId,
  Probed,
} from '../../../core/features/self-check/facts/all-facts';
import type { Task } from '../../runtime/task';
import type { Specimens } from './specimens';

export type Probe<Result = string | Observation> = (
  make: Specimens,
  task: Task,
) => Result | Promise<Result>;

/** A probe for each of the facts. */
export type Probes<Ids extends FactId> = { [Id in Ids]: Probe<Probed<Id>> };
