import type {
  CollectionRecord,
  PluginDataRecord,
  VariableRecord,
  VariableRecords,
} from '../file/records';

type Saved<T> = Omit<T, 'deleted' | keyof PluginDataRecord> &
  Partial<PluginDataRecord> & { deletedButReferenced?: true };

export type RestCollection = Saved<CollectionRecord>;
export type RestVariable = Saved<VariableRecord>;

export interface RestMeta {
  variableCollections: Record<string, RestCollection>;
  variables: Record<string, RestVariable>;
}

/** Writes the records that `keep` accepts. The result shares their objects. */
export function writeRecords(
  records: VariableRecords,
  keep: (id: string) => boolean = () => true,
): RestMeta {
  const meta: RestMeta = { variableCollections: {}, variables: {} };
  for (const collection of records.collections.values()) {
    if (!keep(collection.id)) continue;
    meta.variableCollections[collection.id] = {
      ...writeRecord(collection),
      variableIds: collection.variableIds.filter(keep),
    };
  }
  for (const variable of records.variables.values()) {
    if (!keep(variable.id)) continue;
    meta.variables[variable.id] = writeRecord(variable);
    const collection = meta.variableCollections[variable.variableCollectionId];
    if (variable.deleted) collection?.variableIds.push(variable.id);
  }
  return meta;
}

export function writePluginData({
  pluginData,
  sharedPluginData,
}: PluginDataRecord): Partial<PluginDataRecord> {
  const namespaces = Object.entries(sharedPluginData).filter(
    ([, entries]) => Object.keys(entries).length > 0,
  );
  return {
    ...(Object.keys(pluginData).length > 0 && { pluginData }),
    ...(namespaces.length > 0 && {
      sharedPluginData: Object.fromEntries(namespaces),
    }),
  };
}

function writeRecord<T extends CollectionRecord | VariableRecord>(
  record: T,
): Saved<T> {
  const { deleted, pluginData, sharedPluginData, ...fields } = record;
  return {
    ...fields,
    ...(deleted && { deletedButReferenced: true as const }),
    ...writePluginData({ pluginData, sharedPluginData }),
  };
}
