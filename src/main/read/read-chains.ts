import { indexFile, type FileIndex } from '../../core/figma/file-index';
import {
  EMPTY_SNAPSHOT,
  type SnapshotVariable,
} from '../../core/figma/snapshot';
import { aliasIds } from '../../core/figma/variable-value';
import type { Task } from '../task';
import { readCollection, readCollectionData } from './read-collection';
import { readReferenced } from './read-referenced';

/** The part of the file that some variables lead to, with its ledger entries. */
export async function readChains(
  ids: readonly string[],
  task: Task,
): Promise<FileIndex> {
  const local = await figma.variables.getLocalVariableCollectionsAsync();
  const liveIds = new Set(
    local.flatMap((collection) => collection.variableIds),
  );
  const collections = local.filter((at) => at.isExtension).map(readCollection);
  const overriding = collections
    .flatMap(({ extension }) => Object.values(extension?.overrides ?? {}))
    .flatMap((values) => Object.values(values).flatMap(aliasIds));

  const variables: SnapshotVariable[] = [];
  const known = { liveIds, seen: new Set<string>() };
  await readReferenced([...ids, ...overriding], known, task, (at) =>
    variables.push(at),
  );

  const live = variables.filter((variable) => !variable.deleted);
  for (const id of new Set(live.map((variable) => variable.collectionId))) {
    const found = await figma.variables.getVariableCollectionByIdAsync(id);
    if (!found) continue;
    const data = found.remote ? {} : readCollectionData(found);
    collections.push({ ...readCollection(found), data });
  }
  const snapshot = { ...EMPTY_SNAPSHOT, collections, variables };
  return indexFile(
    snapshot,
    variables.map(({ id }) => id),
  );
}
