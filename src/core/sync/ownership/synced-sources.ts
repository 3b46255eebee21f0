import { isStyleType } from '../../figma/file/style-value';
import type { FileIndex, LocalCollection } from '../../figma/ledger/file-index';
import type { SourceRecord, Synced } from '../../figma/ledger/records';
import { keyOf } from '../desired/layout';

/** A variable or style that a token was synced to. */
export interface SyncedToken {
  id: string;
  key: string;
  collection: LocalCollection;
  synced: Synced;
}

/** Everything in the file that one source of tokens has synced. */
export interface SyncedSource {
  /** Absent if it was synced before sources were recorded. Each such collection then stands alone. */
  record?: SourceRecord;
  /** The names that its collections have in the tokens. */
  names: Set<string>;
  collections: LocalCollection[];
  tokens: SyncedToken[];
}

function tokensIn(collection: LocalCollection): SyncedToken[] {
  const tokens: SyncedToken[] = [];
  for (const [id, { synced }] of collection.ledger.entries) {
    if (synced && !synced.moved)
      tokens.push({ id, key: keyOf(synced), collection, synced });
  }
  return tokens;
}

export function syncedSources(file: FileIndex): SyncedSource[] {
  const sources = new Map<string, SyncedSource>();
  function sourceFor(key: string, record?: SourceRecord): SyncedSource {
    const source = sources.get(key) ?? {
      record,
      names: new Set<string>(),
      collections: [],
      tokens: [],
    };
    sources.set(key, source);
    return source;
  }

  const local = [...file.local.values()];
  for (const collection of local.filter(({ id }) => !isStyleType(id))) {
    const { header } = collection.ledger;
    const tokens = tokensIn(collection);
    if (!header && tokens.length === 0) continue;
    const source = sourceFor(
      header?.source?.id ?? collection.id,
      header?.source,
    );
    source.names.add(header?.name ?? collection.name);
    source.collections.push(collection);
    source.tokens = source.tokens.concat(tokens);
  }

  // The styles of all sources share one ledger for each kind.
  const withCollections = [...sources.values()];
  for (const style of local
    .filter(({ id }) => isStyleType(id))
    .flatMap(tokensIn)) {
    const { source: id, home = '' } = style.synced;
    const source =
      id === undefined
        ? (withCollections.find(({ names }) => names.has(home)) ??
          sourceFor(`styles of ${home}`))
        : sourceFor(id, { id, name: home });
    source.names.add(home);
    source.tokens.push(style);
  }
  return [...sources.values()];
}
