import { aliasesIn } from './aliases';
import type {
  CollectionRecord,
  LibraryRecord,
  VariableRecord,
} from './records';
import type { SimulatedFile } from './simulated-file';

/** The libraries behind a dump's remote variables have no name in it. */
const UNNAMED_LIBRARY = 'Library';

export interface PublishedCollection {
  libraryName: string;
  collection: CollectionRecord;
  /** By key. */
  variables: Map<string, VariableRecord>;
}

/** What the enabled libraries offer, by collection key. */
export function publishedCollections(
  file: SimulatedFile,
): Map<string, PublishedCollection> {
  const published = new Map<string, PublishedCollection>();
  for (const library of file.libraries) {
    for (const collection of library.collections.values()) {
      if (!isPublished(collection)) continue;
      const variables = collection.variableIds
        .flatMap((id) => library.variables.get(id) ?? [])
        .filter(isPublished);
      published.set(collection.key, {
        libraryName: library.name,
        collection,
        variables: new Map(variables.map((record) => [record.key, record])),
      });
    }
  }
  // A dump can hold several versions of one library collection, under one key.
  for (const collection of file.collections.values()) {
    if (!collection.remote || !file.referencedElsewhere.has(collection.id)) {
      continue;
    }
    if (isFromNamedLibrary(file, collection)) continue;
    const entry = published.get(collection.key);
    const variables = entry?.variables ?? new Map<string, VariableRecord>();
    for (const record of file.variablesOf(collection)) {
      if (!variables.has(record.key)) variables.set(record.key, record);
    }
    if (entry) continue;
    const libraryName = UNNAMED_LIBRARY;
    published.set(collection.key, { libraryName, collection, variables });
  }
  return published;
}

/** Brings a published variable into the file, with all it is an alias to. */
export function importVariable(
  file: SimulatedFile,
  source: VariableRecord,
): string {
  const library = file.libraries.find(
    ({ variables }) => variables.get(source.id) === source,
  );
  if (!library) return source.id;
  const pending = new Set([source]);
  for (const variable of pending) {
    if (file.variables.has(importedId(variable))) continue;
    const copy = importedCopy(variable);
    for (const alias of aliasesIn(copy.valuesByMode)) {
      const target = library.variables.get(alias.id);
      if (!target) continue;
      pending.add(target);
      alias.id = importedId(target);
    }
    copy.variableCollectionId = importCollection(file, library, variable);
    file.addVariable(copy);
  }
  return importedId(source);
}

function importCollection(
  file: SimulatedFile,
  library: LibraryRecord,
  { variableCollectionId }: VariableRecord,
): string {
  const source = library.collections.get(variableCollectionId);
  if (!source) return variableCollectionId;
  const copy = importedCopy({ ...source, variableIds: [] });
  if (!file.collections.has(copy.id)) file.addCollection(copy);
  return copy.id;
}

function importedCopy<T extends CollectionRecord | VariableRecord>(
  source: T,
): T {
  return { ...structuredClone(source), id: importedId(source), remote: true };
}

/** `VariableID:1:2` in a library is `VariableID:<key>/1:2` where it is used. */
function importedId(record: CollectionRecord | VariableRecord): string {
  if (record.remote) return record.id;
  const kind = 'modes' in record ? 'VariableCollectionId' : 'VariableID';
  return `${kind}:${record.key}/${record.id.replace(`${kind}:`, '')}`;
}

function isPublished(record: CollectionRecord | VariableRecord): boolean {
  return !record.remote && !record.deleted && !record.hiddenFromPublishing;
}

function isFromNamedLibrary(
  file: SimulatedFile,
  { key }: CollectionRecord,
): boolean {
  return file.libraries.some(({ collections }) =>
    [...collections.values()].some((source) => source.key === key),
  );
}
