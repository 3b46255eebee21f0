import { indexing, type FileIndex } from '../../core/figma/ledger/file-index';
import {
  EMPTY_SNAPSHOT,
  type SnapshotVariable,
} from '../../core/figma/file/snapshot';
import { aliasIds } from '../../core/figma/file/variable-value';
import type { Task } from '../runtime/task';
import { listMembers } from './each-variable';
import { readCollection, readCollectionWithData } from './read-collection';
import { readReferenced } from './read-referenced';

/** The part of the file that some variables lead to, with its ledger entries. */
export async function readChains(
  ids: readonly string[],
  task: Task,
): Promise<FileIndex> {
  const local = await figma.variables.getLocalVariableCollectionsAsync();
  const members = await listMembers(local, task);
  const collections = local
    .filter((collection) => collection.isExtension)
    .map(readCollection);
  const overriding = collections
    .flatMap(({ extension }) => Object.values(extension?.overrides ?? {}))
    .flatMap((values) => Object.values(values).flatMap(aliasIds));

  const variables: SnapshotVariable[] = [];
  await readReferenced([...ids, ...overriding], { members }, task, (variable) =>
    variables.push(variable),
  );

  const live = variables.filter((variable) => !variable.deleted);
  for (const id of new Set(live.map((variable) => variable.collectionId))) {
    const found = await figma.variables.getVariableCollectionByIdAsync(id);
    if (found) collections.push(await readCollectionWithData(found, task));
  }
  const snapshot = { ...EMPTY_SNAPSHOT, collections, variables };
  const readIds = variables.map(({ id }) => id);
  return task.run('reading', indexing(snapshot, readIds));
}
