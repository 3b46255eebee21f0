import {
  NAMESPACE,
  type SnapshotCollection,
} from '../../core/figma/file/snapshot';
import { MethodError } from '../../core/model/findings/method-error';
import type { Task } from '../runtime/task';
import { normalizeValues } from './read-variable';

/** A collection without its plugin data. */
export function readCollection(
  collection: VariableCollection,
): SnapshotCollection {
  const read: SnapshotCollection = {
    id: collection.id,
    name: collection.name,
    modes: [],
    defaultModeId: collection.defaultModeId,
    hidden: collection.hiddenFromPublishing,
    remote: collection.remote,
    data: {},
  };
  if (!collection.isExtension) {
    read.modes = collection.modes.map(({ modeId, name }) => ({
      id: modeId,
      name,
    }));
    return read;
  }

  const extended = collection as unknown as ExtendedVariableCollection;
  read.modes = extended.modes.map(({ modeId, name, parentModeId }) => ({
    id: modeId,
    name,
    parentId: parentModeId,
  }));
  const overrides = Object.entries(extended.variableOverrides);
  read.extension = {
    parentId: extended.parentVariableCollectionId,
    rootId: extended.rootVariableCollectionId,
    overrides: Object.fromEntries(
      overrides.map(([id, values]) => [id, normalizeValues(values)]),
    ),
  };
  return read;
}

/** Reads a collection's plugin data in slices: a full ledger has megabytes. */
export function eachRecord(
  collection: VariableCollection,
  task: Task,
  take: (key: string, text: string) => void,
): Promise<void> {
  const keys = collection.getSharedPluginDataKeys(NAMESPACE);
  return task.each('reading', keys, (key) =>
    take(key, collection.getSharedPluginData(NAMESPACE, key)),
  );
}

export async function readCollectionWithData(
  collection: VariableCollection,
  task: Task,
): Promise<SnapshotCollection> {
  const read = readCollection(collection);
  if (read.remote) return read;
  await eachRecord(collection, task, (key, text) => {
    read.data[key] = text;
  });
  return read;
}

/** The local collections that can hold variables. A deleted one is never listed. */
export async function ownCollections(): Promise<VariableCollection[]> {
  const all = await figma.variables.getLocalVariableCollectionsAsync();
  return all.filter((collection) => !collection.isExtension);
}

export async function requireCollection(
  id: string,
): Promise<VariableCollection> {
  const collections = await ownCollections();
  const found = collections.find((collection) => collection.id === id);
  if (found) return found;
  const choices = collections.map((each) => `"${each.name}" (${each.id})`);
  const advice =
    choices.length > 0
      ? `This file has ${choices.join(', ')}.`
      : 'This file has none; call ensure_collection first.';
  throw new MethodError(
    'COLLECTION_NOT_FOUND',
    `No local collection that holds variables has the id "${id}". ${advice}`,
  );
}
