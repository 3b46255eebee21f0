import { NAMESPACE, type SnapshotCollection } from '../../core/figma/snapshot';
import { MethodError } from '../../core/protocol/errors';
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

export function readCollectionData(
  collection: VariableCollection,
): Record<string, string> {
  const keys = collection.getSharedPluginDataKeys(NAMESPACE);
  return Object.fromEntries(
    keys.map((key) => [key, collection.getSharedPluginData(NAMESPACE, key)]),
  );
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
