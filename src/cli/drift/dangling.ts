import type { DriftRow } from '../../core/features/drift/drift';
import {
  aliasIds,
  type VariableValue,
} from '../../core/figma/file/variable-value';
import { graphOrder } from '../../core/model/data/graph-order';
import type { Compared } from './compare-sides';

/**
 * Tells the rows whose aliases lead, past no token, to a variable that is gone.
 * The editor would refuse each too, but knows only the missing variable's id.
 */
export function danglingRows({
  snapshot,
  plan,
}: Compared): (row: DriftRow) => boolean {
  const live = new Map(
    snapshot.variables
      .filter(({ deleted }) => !deleted)
      .map((variable) => [variable.id, variable]),
  );
  const modesOf = new Map(
    snapshot.collections.map(({ id, modes }) => [id, modes]),
  );
  const tokenIds = new Set(plan.rows.map(({ variableId }) => variableId));
  function targetsOf(id: string): string[] {
    const variable = tokenIds.has(id) ? undefined : live.get(id);
    const modes = modesOf.get(variable?.collectionId ?? '') ?? [];
    return modes.flatMap((mode) => aliasIds(variable?.values[mode.id]));
  }
  return ({ cell, values = [cell] }) => {
    const starts = values
      .filter(({ field }) => field === 'value' && cell.figma !== false)
      .flatMap(({ figma }) => aliasIds(figma as VariableValue));
    return graphOrder(starts, targetsOf).order.some(
      (id) => !live.has(id) && !tokenIds.has(id),
    );
  };
}
