import { aliasesIn } from '../file/aliases';
import { subtrees } from '../file/layer-records';
import type { SimulatedFile } from '../file/simulated-file';
import { stylesInUse } from './write-canvas';

/**
 * The live local variables and collections, and whatever they refer to. Like
 * Figma's REST API, this forgets deleted and imported ones that nothing uses.
 */
export function idsInUse(file: SimulatedFile): Set<string> {
  const ids = new Set(file.referencedElsewhere);
  for (const records of [file.collections, file.variables]) {
    for (const { id, deleted, remote } of records.values()) {
      if (!deleted && !remote) ids.add(id);
    }
  }
  for (const { id } of aliasesIn(file.otherKeys)) ids.add(id);
  const { canvas } = file;
  for (const { fields } of [
    ...subtrees(canvas.pages),
    ...stylesInUse(canvas),
  ]) {
    for (const { id } of aliasesIn(fields)) ids.add(id);
    for (const id in fields.explicitVariableModes) ids.add(id);
  }
  // Iterating a set also visits the entries added on the way.
  for (const id of ids) {
    for (const target of referencesOf(file, id)) ids.add(target);
  }
  return ids;
}

function referencesOf(file: SimulatedFile, id: string): string[] {
  const variable = file.variables.get(id);
  if (variable) {
    const targets = aliasesIn(variable.valuesByMode).map((alias) => alias.id);
    return [variable.variableCollectionId, ...targets];
  }
  const collection = file.collections.get(id);
  const parent = file.collections.get(
    collection?.parentVariableCollectionId ?? '',
  );
  if (!collection || !parent) return [];
  const targets = aliasesIn(collection.variableOverrides);
  return [
    parent.id,
    ...parent.variableIds,
    ...targets.map((alias) => alias.id),
  ];
}
