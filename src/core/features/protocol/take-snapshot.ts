import type {
  Snapshot,
  SnapshotCollection,
  SnapshotStyle,
  SnapshotVariable,
} from '../../figma/file/snapshot';
import type { TokenSet } from '../../model/tokens/token-set';
import { outsideReferences } from '../../model/tokens/outside-references';
import type { Client, OnProgress } from './client';
import type { SnapshotPart } from './methods';

/** Puts a snapshot's parts back together. */
export class SnapshotParts {
  readonly collections = new Map<string, SnapshotCollection>();
  readonly variables: SnapshotVariable[] = [];
  readonly styles: SnapshotStyle[] = [];
  readonly styleData: Record<string, string> = {};

  add(part: SnapshotPart): void {
    for (const collection of part.collections ?? []) {
      this.collections.set(collection.id, collection);
    }
    for (const variable of part.variables ?? []) this.variables.push(variable);
    this.styles.push(...(part.styles ?? []));
    Object.assign(this.styleData, part.styleData);
    for (const { collectionId, key, text } of part.data ?? []) {
      const collection = this.collections.get(collectionId);
      if (collection) collection.data[key] = text;
    }
  }
}

export interface SnapshotOptions {
  /** The tokens to be compared. Libraries are slow to list, so only if they need one. */
  tokens?: TokenSet;
  /** Ids of library or deleted variables to read, though no alias refers to them. */
  include?: string[];
  onProgress?: OnProgress;
}

export async function takeSnapshot(
  client: Client,
  { tokens, include, onProgress }: SnapshotOptions = {},
): Promise<Snapshot> {
  const parts = new SnapshotParts();
  const all = [...(tokens?.tokens.values() ?? [])];
  const file = await client.call(
    'snapshot',
    { include, keys: all.some(({ figma }) => figma?.key !== undefined) },
    ({ part, ...progress }) => {
      if (part) parts.add(typeof part === 'string' ? JSON.parse(part) : part);
      onProgress?.(progress);
    },
  );
  const needsLibraries =
    tokens &&
    (tokens.collections.some(({ figma }) => figma?.library) ||
      outsideReferences(tokens).size > 0);
  const needsFonts = all.some(({ type }) => type === 'typography');
  return {
    ...file,
    collections: [...parts.collections.values()],
    variables: parts.variables,
    styles: parts.styles,
    styleData: parts.styleData,
    fonts: needsFonts ? await client.call('list_fonts', {}) : [],
    ...(needsLibraries
      ? await client.call('list_libraries', {})
      : { libraries: [] }),
  };
}
