import { planEnsureVariable } from '../../core/features/ensure/plan-ensure-variable';
import type { SnapshotVariable } from '../../core/figma/file/snapshot';
import {
  aliasIds,
  type VariableValue,
} from '../../core/figma/file/variable-value';
import {
  adjustmentMessage,
  adjustmentsOf,
} from '../../core/figma/ledger/describe-adjustments';
import type { Params, Results } from '../../core/features/protocol/methods';
import { reply } from '../../core/features/protocol/replies';
import type { Warning } from '../../core/model/findings/method-warning';
import { applySteps } from '../apply/apply';
import { eachVariable, listMembers, type Members } from '../read/each-variable';
import {
  ownCollections,
  readCollectionWithData,
  requireCollection,
} from '../read/read-collection';
import { readReferenced } from '../read/read-referenced';
import { readVariable } from '../read/read-variable';
import type { Task } from '../runtime/task';

async function readNamesakes(
  name: string,
  members: readonly Members[],
  task: Task,
): Promise<SnapshotVariable[]> {
  const namesakes: SnapshotVariable[] = [];
  await eachVariable('reading', members, task, (variable) => {
    if (variable.name === name) namesakes.push(readVariable(variable));
  });
  return namesakes;
}

async function adjustmentWarnings(id: string): Promise<Warning[]> {
  const found = await figma.variables.getVariableByIdAsync(id);
  const variable = found && readVariable(found);
  if (!variable || adjustmentsOf(variable).length === 0) return [];
  return [{ code: 'VALUE_ADJUSTED', message: adjustmentMessage([variable]) }];
}

export async function ensureVariable(
  call: Params<'ensure_variable'>,
  task: Task,
): Promise<Results['ensure_variable']> {
  const target = await requireCollection(call.collection_id);
  const members = await listMembers(await ownCollections(), task);

  const aliased = Object.values(call.values_by_mode)
    .flatMap((value) => aliasIds(value as VariableValue))
    .filter((id) => typeof id === 'string');
  const variables = new Map<string, SnapshotVariable>();
  await readReferenced(aliased, { members }, task, (found) => {
    variables.set(found.id, found);
  });

  const namesakes = await readNamesakes(call.name, members, task);
  const collection = await readCollectionWithData(target, task);
  // In a file large enough to have paused, planning needs a slice of its own.
  if (task.slice > 0) await task.rest({ phase: 'checking', done: 0, total: 0 });
  const { steps, data, warnings } = planEnsureVariable(call, {
    colorProfile: figma.root.documentColorProfile,
    namesakes,
    collection,
    variables,
  });
  const { realIds, hasAdjustments } = await applySteps(steps, task);
  const id = realIds.get(data.variable_id) ?? data.variable_id;
  if (hasAdjustments || namesakes.some(({ stored }) => stored))
    warnings.push(...(await adjustmentWarnings(id)));
  return reply({ ...data, variable_id: id }, warnings);
}
