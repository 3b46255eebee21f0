import { finish, type Work } from '../../model/data/work';
import { readingLedger, type Ledger } from './read-ledger';
import type { LedgerEntry } from './records';
import type {
  ColorProfile,
  LibraryVariable,
  Snapshot,
  SnapshotCollection,
  SnapshotVariable,
  UnlistedLibrary,
} from '../file/snapshot';
import type { FontFace } from '../file/style-value';

/** A collection of the file that can hold variables. */
export interface LocalCollection extends SnapshotCollection {
  /** The live variables, in the file's order. */
  variables: SnapshotVariable[];
  ledger: Ledger;
}

/** A snapshot by id, with its ledgers parsed. */
export interface FileIndex {
  colorProfile: ColorProfile;
  /** Library and extended collections too. */
  collections: Map<string, SnapshotCollection>;
  /** Library and deleted variables too. */
  variables: Map<string, SnapshotVariable>;
  local: Map<string, LocalCollection>;
  libraries: LibraryVariable[];
  unlistedLibraries: UnlistedLibrary[];
  fonts: FontFace[];
}

/** With `variableIds`, only their ledger entries are sure to be read. */
export function* indexing(
  snapshot: Snapshot,
  variableIds?: readonly string[],
): Work<FileIndex> {
  const file: FileIndex = {
    colorProfile: snapshot.colorProfile,
    collections: new Map(),
    variables: new Map(),
    local: new Map(),
    libraries: snapshot.libraries,
    unlistedLibraries: snapshot.unlistedLibraries ?? [],
    fonts: snapshot.fonts ?? [],
  };
  for (const collection of snapshot.collections) {
    file.collections.set(collection.id, collection);
    if (collection.remote || collection.extension) continue;
    const ledger = yield* readingLedger(collection, variableIds);
    file.local.set(collection.id, { ...collection, variables: [], ledger });
  }
  for (const variable of snapshot.variables) {
    yield;
    file.variables.set(variable.id, variable);
    if (variable.deleted) continue;
    file.local.get(variable.collectionId)?.variables.push(variable);
  }
  return file;
}

export function indexFile(snapshot: Snapshot): FileIndex {
  return finish(indexing(snapshot));
}

/** The variable, if it is local and has not been deleted. */
export function liveVariable(
  file: FileIndex,
  id: string,
): SnapshotVariable | undefined {
  const variable = file.variables.get(id);
  if (!variable || variable.deleted) return undefined;
  return file.local.has(variable.collectionId) ? variable : undefined;
}

export function entryOf(
  file: FileIndex,
  variable: SnapshotVariable,
): LedgerEntry | undefined {
  return file.local.get(variable.collectionId)?.ledger.entries.get(variable.id);
}
