import { isOpenConflict, takesRepo } from '../compare/cell';
import { isTicked, type Choices } from '../desired/choices';
import type { ComparedRemoval, Comparison } from '../compare/compare';
import { append } from '../../model/data/group-by';
import type { SnapshotVariable } from '../../figma/file/snapshot';
import { isStyleType } from '../../figma/file/style-value';
import { aliasIds, type VariableValues } from '../../figma/file/variable-value';
import { isNewer } from '../../figma/ledger/read-ledger';
import type { FileAfter } from './file-after';
import type { EntryChange } from './outcome';
import type { PlanRow } from './plan';
import type { Step } from '../../figma/file/step';
import type { VariableStep } from './variable-step';

/** A synced variable whose token is gone. A deleted one has no row. */
export interface Removal {
  compared: ComparedRemoval;
  row?: PlanRow;
}

export function removalsOf(
  comparison: Comparison,
  choices: Choices,
): Removal[] {
  const names = new Map(
    comparison.collections.map(({ id, desired }) => [id, desired.name]),
  );
  return comparison.removals
    .filter(({ collection }) => !isNewer(collection.ledger))
    .map((compared) => {
      const { key, id, variable, entry, gate, cells, collection } = compared;
      if (!variable) return { compared };
      const { mergedInto } = compared;
      // A merged variable's token is not gone, and layers may well need it.
      const wanted =
        gate.side === 'repo' || (choices.prune === true && !mergedInto);
      const row: PlanRow = {
        key,
        path: entry?.synced?.path ?? variable.name,
        name: variable.name,
        collection: names.get(collection.id) ?? collection.name,
        type: variable.type,
        variableId: id,
        status: 'removed',
        ticked: takesRepo(gate) && isTicked(choices, key, wanted),
        cells: [gate, ...cells],
      };
      if (mergedInto) row.mergedInto = mergedInto;
      if (entry?.synced?.helper) row.helper = true;
      if (!isStyleType(variable.type)) row.abandonedId = id;
      if (isOpenConflict(gate)) row.status = 'conflict';
      if (gate.side === 'figma') row.status = 'kept';
      return { compared, row };
    });
}

export function isRemoved({ row }: Removal): boolean {
  return row?.status === 'removed' && row.ticked;
}

/** Who will alias whom, by the target's id. */
function referrersAfter(
  { file, collections }: Comparison,
  after: FileAfter,
): Map<string, { id: string; name: string }[]> {
  const removedModes = new Set(
    collections
      .flatMap(({ modes }) => modes)
      .filter(({ status, ticked }) => status === 'removed' && ticked)
      .map(({ id }) => id),
  );
  const ids = new Set(after.steps.keys());
  for (const { variables } of file.local.values()) {
    for (const { id } of variables) ids.add(id);
  }
  const referrers = new Map<string, { id: string; name: string }[]>();
  for (const id of ids) {
    for (const target of after.targetsOf(id, removedModes)) {
      append(referrers, target, { id, name: after.nameOf(id) });
    }
  }
  for (const { id, name, extension } of file.collections.values()) {
    const overrides = Object.values(extension?.overrides ?? {});
    for (const value of overrides.flatMap((values) => Object.values(values))) {
      for (const target of aliasIds(value)) {
        append(referrers, target, { id, name });
      }
    }
  }
  return referrers;
}

/** Holds back each removal that would break an alias. */
export function keepReferenced(
  removals: readonly Removal[],
  comparison: Comparison,
  after: FileAfter,
): void {
  const going = new Map(
    removals.filter(isRemoved).map((removal) => [removal.compared.id, removal]),
  );
  if (going.size === 0) return;
  const referrers = referrersAfter(comparison, after);
  const queue = [...going.keys()];
  for (const id of queue) {
    const row = going.get(id)?.row;
    const referrer = referrers.get(id)?.find((other) => !going.has(other.id));
    if (!row || !referrer) continue;
    going.delete(id);
    queue.push(...after.targetsOf(id));
    row.status = 'left-out';
    row.reason = {
      code: 'STILL_REFERENCED',
      severity: 'warning',
      message: `${row.name} is not removed, because ${referrer.name} aliases it. Point that somewhere else first.`,
      path: row.path,
    };
  }
}

export function removalStep({ compared }: Removal, name?: string): Step {
  const { id, variable } = compared;
  const { values, description } = variable ?? {};
  const before = { name: name ?? variable?.name, values, description };
  return { op: 'remove-variable', id, before };
}

/** Each variable's value in a mode, unless a step writes it. By variable id. */
export function unwrittenValues(
  variables: readonly SnapshotVariable[],
  modeId: string,
  steps: readonly VariableStep[],
): VariableValues {
  const written = new Set(
    steps
      .filter(({ after }) => after.values?.[modeId] !== undefined)
      .map(({ id }) => id),
  );
  const values: VariableValues = {};
  for (const variable of variables) {
    const value = variable.values[modeId];
    if (value !== undefined && !written.has(variable.id))
      values[variable.id] = value;
  }
  return values;
}

export function entryDrop({ compared }: Removal): EntryChange {
  return { collectionId: compared.collection.id, id: compared.id, entry: null };
}
