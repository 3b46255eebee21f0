import { aliasesIn } from '../file/aliases';
import {
  deriveKey,
  type CollectionRecord,
  type VariableRecord,
} from '../file/records';
import type { SimulatedFile } from '../file/simulated-file';
import { notModelled } from '../rules/arguments';
import { checkCollectionName, checkVariableName } from '../rules/names';

// Whether the editor copies plugin data is not known. Copying it is the harder
// case for a plugin, so both duplicates do.

export function duplicateVariable(
  file: SimulatedFile,
  source: VariableRecord,
  name = freeName(file, source),
): string {
  checkVariableName(file, source.variableCollectionId, name);
  const copy = copyAs(source, `VariableID:${file.freshId()}`, name);
  file.addVariable(copy);
  return copy.id;
}

/** Keeps the mode ids, which real files repeat across collections. */
export function duplicateCollection(
  file: SimulatedFile,
  source: CollectionRecord,
  name = `${source.name} copy`,
): string {
  if (source.isExtension) throw notModelled('Duplicating an extension');
  checkCollectionName(name);
  const id = `VariableCollectionId:${file.freshId()}`;
  file.addCollection({ ...copyAs(source, id, name), variableIds: [] });
  const copies = new Map<string, VariableRecord>();
  for (const variable of file.variablesOf(source)) {
    const copy = copyAs(
      variable,
      `VariableID:${file.freshId()}`,
      variable.name,
    );
    copies.set(variable.id, { ...copy, variableCollectionId: id });
  }
  for (const copy of copies.values()) {
    for (const alias of aliasesIn(copy.valuesByMode)) {
      alias.id = copies.get(alias.id)?.id ?? alias.id;
    }
    file.addVariable(copy);
  }
  return id;
}

function copyAs<T extends CollectionRecord | VariableRecord>(
  source: T,
  id: string,
  name: string,
): T {
  return { ...structuredClone(source), id, name, key: deriveKey(id, name) };
}

function freeName(file: SimulatedFile, source: VariableRecord): string {
  for (let number = 2; ; number++) {
    const name = `${source.name} ${number}`;
    const taken = file.variablesNamed(source.variableCollectionId, name);
    if (taken.length === 0) return name;
  }
}
