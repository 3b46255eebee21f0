import { planEnsureVariable } from '../../core/ensure/plan-ensure-variable';
import type { SnapshotVariable } from '../../core/figma/snapshot';
import { aliasIds, type VariableValue } from '../../core/figma/variable-value';
import type { Params, Results } from '../../core/protocol/methods';
import { reply } from '../../core/protocol/replies';
import { applySteps } from '../apply/apply';
import {
  ownCollections,
  readCollection,
  readCollectionData,
  requireCollection,
} from '../read/read-collection';
import { readReferenced } from '../read/read-referenced';
import { readVariable } from '../read/read-variable';
import type { Task } from '../task';

async function readNamesakes(
  name: string,
  liveIds: ReadonlySet<string>,
  task: Task,
): Promise<SnapshotVariable[]> {
  const namesakes: SnapshotVariable[] = [];
  const variables = await figma.variables.getLocalVariablesAsync();
  await task.each('reading', variables, (variable) => {
    if (variable.name !== name || !liveIds.has(variable.id)) return;
    namesakes.push(readVariable(variable));
  });
  return namesakes;
}

export async function ensureVariable(
  call: Params<'ensure_variable'>,
  task: Task,
): Promise<Results['ensure_variable']> {
  const target = await requireCollection(call.collection_id);
  const collections = await ownCollections();
  const liveIds = new Set(collections.flatMap((each) => each.variableIds));

  const aliased = Object.values(call.values_by_mode)
    .flatMap((value) => aliasIds(value as VariableValue))
    .filter((id) => typeof id === 'string');
  const variables = new Map<string, SnapshotVariable>();
  await readReferenced(aliased, { liveIds, seen: new Set() }, task, (found) => {
    variables.set(found.id, found);
  });

  const { steps, data, warnings } = planEnsureVariable(call, {
    colorProfile: figma.root.documentColorProfile,
    namesakes: await readNamesakes(call.name, liveIds, task),
    collection: { ...readCollection(target), data: readCollectionData(target) },
    variables,
  });
  const realIds = await applySteps(steps, task);
  const id = realIds.get(data.variable_id) ?? data.variable_id;
  return reply({ ...data, variable_id: id }, warnings);
}
