import { aliasesIn } from '../file/aliases';
import { extensionsOf, valuesIn } from '../file/extensions';
import type { CollectionRecord, VariableRecord } from '../file/records';
import type { SimulatedFile } from '../file/simulated-file';

/** A mode of the variable's own collection, or of an extension of it. */
export interface CollectionMode {
  collection: CollectionRecord;
  modeId: string;
}

/** Whether the value leads back to the variable. Visits only what it reaches. */
export function closesCycle(
  file: SimulatedFile,
  variable: VariableRecord,
  slot: CollectionMode,
  value: unknown,
): boolean {
  const reached = new Set(aliasesIn(value).map(({ id }) => id));
  if (!file.mayBeAliased(variable.id)) return reached.has(variable.id);
  for (const id of reached) {
    if (id === variable.id) return true;
    const target = file.variables.get(id);
    if (!target) continue;
    const staysInMode =
      file.behaviour.crossModeCycles === 'allowed' &&
      target.variableCollectionId === variable.variableCollectionId;
    const values = staysInMode
      ? valuesIn(file, target, slot.collection)[slot.modeId]
      : valuesInEveryMode(file, target);
    for (const alias of aliasesIn(values)) reached.add(alias.id);
  }
  return false;
}

/** Leaves out ghost modes, which no layer can be in. */
function valuesInEveryMode(
  file: SimulatedFile,
  { id, valuesByMode, variableCollectionId }: VariableRecord,
): unknown[] {
  const modes = file.collections.get(variableCollectionId)?.modes ?? [];
  return [
    ...modes.map(({ modeId }) => valuesByMode[modeId]),
    ...extensionsOf(file, variableCollectionId).map(
      ({ variableOverrides }) => variableOverrides?.[id],
    ),
  ];
}
