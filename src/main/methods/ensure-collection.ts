import { planEnsureCollection } from '../../core/features/ensure/plan-ensure-collection';
import type { Params, Results } from '../../core/features/protocol/methods';
import {
  listedCollection,
  reply,
  type EnsuredCollection,
} from '../../core/features/protocol/replies';
import { applySteps } from '../apply/apply';
import {
  ownCollections,
  readCollection,
  requireCollection,
} from '../read/read-collection';
import type { Task } from '../runtime/task';

export async function ensureCollection(
  call: Params<'ensure_collection'>,
  task: Task,
): Promise<Results['ensure_collection']> {
  const namesakes = (await ownCollections())
    .filter((collection) => collection.name === call.name)
    .map(readCollection);
  const plan = planEnsureCollection(call, namesakes);
  const { realIds } = await applySteps(plan.steps, task);

  const collection = await requireCollection(realIds.get(plan.id) ?? plan.id);
  const data: EnsuredCollection = listedCollection(readCollection(collection));
  if (plan.addedModes) data.reused = true;
  if (plan.addedModes?.length) data.added_modes = plan.addedModes;
  return reply(data, plan.warnings);
}
