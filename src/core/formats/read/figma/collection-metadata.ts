import * as z from 'zod/mini';
import type { SnapshotCollection } from '../../../figma/file/snapshot';
import {
  aliasTo,
  placeholderOf,
  type VariableType,
  type VariableValues,
} from '../../../figma/file/variable-value';
import {
  childOf,
  keySourceOf,
  nodeAt,
  plainOf,
  sourceOf,
  type TreeNode,
} from '../../parse/tree';
import type { Report } from '../../parse/report';
import {
  checked,
  emptyExport,
  membersOf,
  type FigmaExport,
  type Origin,
} from './figma-export';
import { readLiteral, reportUnreadable, variableTypeNamed } from './literals';

const COLLECTION_KEY = '$collection_metadata';
const VARIABLE_KEY = '$variable_metadata';

const text = z.optional(z.string());

const collectionSchema = z.object({
  name: z.string(),
  modes: z
    .array(z.object({ key: z.string(), name: z.string() }))
    .check(z.minLength(1)),
});

const variableSchema = z.object({
  $type: text,
  $description: text,
  [VARIABLE_KEY]: z.optional(z.object({ name: text, figmaId: text })),
});

interface Entry {
  id: string;
  /** The keys that lead to it, prefixes included, as a reference spells them. */
  reference: string;
  name: string;
  node: TreeNode;
  collection: SnapshotCollection;
  data: z.infer<typeof variableSchema>;
}

export function hasCollectionMetadata(root: TreeNode): boolean {
  return membersOf(root).some(([, node]) => childOf(node, COLLECTION_KEY));
}

/** Groups start with `$` here, so only the metadata tells a variable from a group. */
function variablesIn(group: TreeNode, keys: string[]): [string[], TreeNode][] {
  return membersOf(group).flatMap(([key, node]): [string[], TreeNode][] => {
    if (key === COLLECTION_KEY) return [];
    const value = childOf(node, '$value');
    const isVariable = childOf(node, VARIABLE_KEY) ?? value?.kind === 'scalar';
    if (isVariable) return [[[...keys, key], node]];
    return variablesIn(node, [...keys, key]);
  });
}

/** `$value` repeats the first mode, and less exactly. */
function valueNode(
  { node, collection }: Entry,
  modeId: string,
): TreeNode | undefined {
  const own = nodeAt(node, [VARIABLE_KEY, 'modes', modeId]);
  if (own || modeId !== collection.defaultModeId) return own;
  return childOf(node, '$value');
}

function referenceIn(data: unknown): string | undefined {
  if (typeof data !== 'string') return undefined;
  return /^\{(@.+)\}$/.exec(data)?.[1];
}

/** Where `$type` is `unknown`, the value at the end of the alias chain decides. */
function typeOf(start: Entry, all: ReadonlyMap<string, Entry>): VariableType {
  const seen = new Set<Entry>();
  let entry: Entry | undefined = start;
  while (entry && !seen.has(entry)) {
    seen.add(entry);
    const node = valueNode(entry, entry.collection.defaultModeId);
    const data = node && plainOf(node);
    const named = variableTypeNamed(entry.data.$type);
    const reference = referenceIn(data);
    if (reference !== undefined && all.has(reference)) {
      entry = all.get(reference);
      continue;
    }
    if (typeof data === 'boolean') return named ?? 'BOOLEAN';
    if (typeof data === 'number') return named ?? 'FLOAT';
    // A weight may be a style's name, which Figma holds as text.
    if (entry.data.$type === 'fontWeight') break;
    return named ?? 'STRING';
  }
  return 'STRING';
}

function addVariable(
  entry: Entry,
  all: ReadonlyMap<string, Entry>,
  { snapshot, origins }: FigmaExport,
  report: Report,
): void {
  const { id, name, collection, data } = entry;
  const type = typeOf(entry, all);
  const values: VariableValues = {};
  const origin: Origin = {
    source: keySourceOf(entry.node),
    values: new Map(),
    unreadable: new Set(),
    inventedId: id === entry.reference,
    silentOn: ['scopes', 'codeSyntax', 'hidden'],
  };
  for (const mode of collection.modes) {
    const node = valueNode(entry, mode.id);
    if (!node) continue;
    const reference = referenceIn(plainOf(node));
    const value =
      reference === undefined
        ? readLiteral(plainOf(node), type, snapshot.colorProfile)
        : aliasTo(all.get(reference)?.id ?? reference);
    if (value === undefined) {
      reportUnreadable(name, type, node, report);
      origin.unreadable?.add(mode.name);
    }
    values[mode.id] = value ?? placeholderOf(type) ?? '';
    origin.values.set(mode.name, sourceOf(node));
  }
  origins.set(id, origin);
  snapshot.variables.push({
    id,
    name,
    collectionId: collection.id,
    type,
    values,
    description: data.$description ?? '',
    scopes: ['ALL_SCOPES'],
    codeSyntax: {},
    hidden: false,
    coverage: '',
  });
}

/** Reads the form whose collections are keyed `@name` and whose groups `$name`. */
export function readCollectionMetadata(
  roots: readonly TreeNode[],
  report: Report,
): FigmaExport {
  const result = emptyExport();
  const entries = new Map<string, Entry>();
  const ids = new Set<string>();

  for (const [key, group] of roots.flatMap(membersOf)) {
    const metadata = childOf(group, COLLECTION_KEY);
    if (!metadata && !key.startsWith('@')) continue;
    const subject = `The collection ${key}`;
    if (result.collectionSources.has(key)) {
      const message = `${subject} is in two files, and only the first is read. Leave one out.`;
      report.loss('RIVAL_DEFINITIONS', message, keySourceOf(group));
      continue;
    }
    const given = checked(collectionSchema, metadata ?? group, subject, report);
    if (!given) continue;
    const collection: SnapshotCollection = {
      id: key,
      name: given.name,
      modes: given.modes.map(({ key: id, name }) => ({ id, name })),
      defaultModeId: given.modes[0]?.key ?? '',
      hidden: false,
      remote: false,
      data: {},
    };
    result.snapshot.collections.push(collection);
    result.collectionSources.set(key, keySourceOf(group));

    for (const [keys, node] of variablesIn(group, [])) {
      const reference = [key, ...keys].join('.');
      const data = checked(variableSchema, node, reference, report);
      if (!data) continue;
      const plainName = keys.map((other) => other.replace(/^\$/, '')).join('/');
      const { name = plainName, figmaId = reference } =
        data[VARIABLE_KEY] ?? {};
      const id = ids.has(figmaId) ? reference : figmaId;
      ids.add(id);
      entries.set(reference, { id, reference, name, node, collection, data });
    }
  }
  for (const entry of entries.values()) {
    addVariable(entry, entries, result, report);
  }
  return result;
}
