import { append } from '../../model/data/group-by';
import type { FileIndex } from '../../figma/ledger/file-index';
import { legalPath, variableName } from '../../model/tokens/variable-names';
import type { LibraryVariable } from '../../figma/file/snapshot';
import { isStyleType } from '../../figma/file/style-value';

/** A variable that the input does not define and can alias. */
export interface OutsideVariable {
  /** Its id in the file, or a temporary one until it is imported. */
  id: string;
  type: string;
  name: string;
  collectionName: string;
  toImport?: LibraryVariable;
}

/** Every variable that fits a path best: more than one is an ambiguity. */
export type FindOutside = (path: string) => OutsideVariable[];

function byName(
  variables: readonly OutsideVariable[],
): Map<string, OutsideVariable[]>[] {
  const exact = new Map<string, OutsideVariable[]>();
  const loose = new Map<string, OutsideVariable[]>();
  for (const variable of variables) {
    const { name, collectionName } = variable;
    append(exact, name, variable);
    append(loose, looseName(name), variable);
    append(loose, looseName(`${collectionName}/${name}`), variable);
  }
  return [exact, loose];
}

function looseName(name: string): string {
  return name.toLowerCase().replace(/\s+/g, '-');
}

/** The file's own variables, and its synced paths. */
function localVariables(file: FileIndex): {
  all: OutsideVariable[];
  byPath: Map<string, OutsideVariable[]>;
} {
  const all: OutsideVariable[] = [];
  const byPath = new Map<string, OutsideVariable[]>();
  for (const collection of file.local.values()) {
    for (const { id, type, name } of collection.variables) {
      const synced = collection.ledger.entries.get(id)?.synced;
      if (isStyleType(type) || synced?.moved || synced?.variant !== undefined)
        continue;
      const variable = { id, type, name, collectionName: collection.name };
      all.push(variable);
      if (synced) append(byPath, synced.path, variable);
    }
  }
  return { all, byPath };
}

/** Library variables, each once: by its id where the file has imported it. */
export function libraryVariables(file: FileIndex): OutsideVariable[] {
  const byKey = new Map<string, OutsideVariable>();
  for (const offered of file.libraries) {
    const { key, type, name, collectionName } = offered;
    const id = `library:${key}`;
    byKey.set(key, { id, type, name, collectionName, toImport: offered });
  }
  for (const variable of file.variables.values()) {
    const { id, type, libraryKey, collectionId } = variable;
    if (libraryKey === undefined || variable.deleted) continue;
    const collectionName = file.collections.get(collectionId)?.name ?? '';
    // The library's current names win over those of an older imported copy.
    const names = byKey.get(libraryKey) ?? { ...variable, collectionName };
    byKey.set(libraryKey, {
      id,
      type,
      name: names.name,
      collectionName: names.collectionName,
    });
  }
  return [...byKey.values()];
}

/** Looks a path up among the file's variables, then the enabled libraries'. */
export function outsideVariables(file: FileIndex): FindOutside {
  let find: FindOutside | undefined;

  function buildIndex(): FindOutside {
    const local = localVariables(file);
    const tiers = [local.all, libraryVariables(file)].map(byName);
    return (path) => {
      const segments = path.split('.');
      const synced = local.byPath.get(legalPath(segments));
      if (synced) return synced;
      const name = variableName(segments);
      for (const [exact, loose] of tiers) {
        const found = exact?.get(name) ?? loose?.get(looseName(name));
        if (found) return found;
      }
      return [];
    };
  }

  return (path) => (find ??= buildIndex())(path);
}
