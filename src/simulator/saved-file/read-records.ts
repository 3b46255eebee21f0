import {
  deriveKey,
  type CollectionRecord,
  type VariableRecord,
  type VariableRecords,
} from '../file/records';
import type {
  ParsedCollection,
  ParsedMeta,
  ParsedVariable,
} from './rest-schema';

/** Builds records from a checked `meta` body, filling in what was left out. */
export function readRecords(meta: ParsedMeta): VariableRecords {
  const collections = new Map<string, CollectionRecord>();
  const variables = new Map<string, VariableRecord>();
  for (const [id, parsed] of Object.entries(meta.variableCollections ?? {})) {
    addOnce(collections, readCollection(parsed.id ?? id, parsed));
  }
  for (const [id, parsed] of Object.entries(meta.variables ?? {})) {
    addOnce(variables, readVariable(parsed.id ?? id, parsed));
  }
  listLiveVariables({ collections, variables });
  return { collections, variables };
}

function addOnce<T extends { id: string }>(
  records: Map<string, T>,
  record: T,
): void {
  if (records.has(record.id)) {
    throw new Error(`The Figma file holds the id ${record.id} twice.`);
  }
  records.set(record.id, record);
}

function readCollection(
  id: string,
  parsed: ParsedCollection,
): CollectionRecord {
  const { deletedButReferenced, ...fields } = parsed;
  const defaultModeId = parsed.defaultModeId ?? parsed.modes[0]?.modeId ?? '';
  const isExtension =
    parsed.isExtension ?? parsed.parentVariableCollectionId !== undefined;
  return {
    ...fields,
    id,
    key: parsed.key ?? deriveKey(id, parsed.name),
    defaultModeId,
    isExtension,
    deleted: deletedButReferenced ?? false,
    pluginData: parsed.pluginData ?? {},
    sharedPluginData: parsed.sharedPluginData ?? {},
  };
}

function readVariable(id: string, parsed: ParsedVariable): VariableRecord {
  const { deletedButReferenced, ...fields } = parsed;
  const values = Object.entries(parsed.valuesByMode);
  return {
    ...fields,
    id,
    key: parsed.key ?? deriveKey(id, parsed.name),
    valuesByMode: Object.fromEntries(
      values.map(([modeId, value]) => [modeId, asStored(value)]),
    ),
    deleted: deletedButReferenced ?? false,
    pluginData: parsed.pluginData ?? {},
    sharedPluginData: parsed.sharedPluginData ?? {},
  };
}

/** A hand-written 1.2 or colour without alpha is nothing Figma could hold. */
function asStored(value: unknown): unknown {
  if (typeof value === 'number') return Math.fround(value);
  if (typeof value !== 'object' || value === null) return value;
  if (!('r' in value && 'g' in value && 'b' in value)) return value;
  const { r, g, b, a = 1, ...rest } = value as Record<string, unknown>;
  const [red, green, blue, alpha] = [r, g, b, a].map(asStored);
  return { r: red, g: green, b: blue, a: alpha, ...rest };
}

/** REST lists deleted variables in `variableIds`; the plugin API does not. */
function listLiveVariables({ collections, variables }: VariableRecords): void {
  const members = new Map<string, Set<string>>();
  for (const { id, variableCollectionId, deleted } of variables.values()) {
    if (deleted) continue;
    const ids = members.get(variableCollectionId) ?? new Set();
    members.set(variableCollectionId, ids.add(id));
  }
  for (const collection of collections.values()) {
    const live = members.get(collection.id) ?? new Set();
    const listed = collection.variableIds.filter((id) => live.has(id));
    collection.variableIds = [...new Set([...listed, ...live])];
  }
}
