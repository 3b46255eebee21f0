import { finish, type Work } from '../../model/data/work';
import type { SnapshotCollection } from '../file/snapshot';
import {
  HEADER_KEY,
  headerSchema,
  SHARD_PREFIX,
  shardSchema,
  type LedgerEntry,
  type LedgerHeader,
} from './records';
import { parseRecord, type RecordFault } from './stored-record';

export interface Ledger {
  header?: LedgerHeader;
  /** By variable id. */
  entries: Map<string, LedgerEntry>;
  /** The ids of the entries that were changed after reading, and so differ from the stored text. */
  restated?: ReadonlySet<string>;
  /** The shard that holds each entry. */
  shardOf: Map<string, number>;
  /** The stored text, by key. */
  texts: Readonly<Record<string, string>>;
  /** The records that could not be read, by key. */
  faults: Map<string, RecordFault>;
  /** The collection was duplicated in Figma, so the records are the original's. */
  copied: boolean;
}

export function shardKey(shard: number): string {
  return `${SHARD_PREFIX}${shard}`;
}

export function shardNumbers(keys: readonly string[]): number[] {
  return keys
    .filter((key) => /^ledger\.(0|[1-9]\d{0,5})$/.test(key))
    .map((key) => Number(key.slice(SHARD_PREFIX.length)))
    .sort((a, b) => a - b);
}

/** With `variableIds`, parses only the shards needed to read and write their entries. */
export function* readingLedger(
  { id, data }: Pick<SnapshotCollection, 'id' | 'data'>,
  variableIds?: readonly string[],
): Work<Ledger> {
  const ledger: Ledger = {
    entries: new Map(),
    shardOf: new Map(),
    texts: data,
    faults: new Map(),
    copied: false,
  };

  const headerText = data[HEADER_KEY];
  if (headerText) {
    const header = parseRecord(headerText, headerSchema);
    if (typeof header === 'string') ledger.faults.set(HEADER_KEY, header);
    else if (header.id === id) ledger.header = header;
    else return { ...ledger, copied: true };
  }

  // An entry only ever moves to a later shard, so the later of two is current.
  const numbers = shardNumbers(Object.keys(data));
  for (const number of numbers) {
    const key = shardKey(number);
    const text = data[key] ?? '';
    const needed =
      !variableIds ||
      number === numbers[numbers.length - 1] ||
      variableIds.some((each) => text.includes(`${JSON.stringify(each)}:`));
    yield;
    if (!needed) continue;
    const shard = parseRecord(text, shardSchema);
    if (typeof shard === 'string') {
      ledger.faults.set(key, shard);
      continue;
    }
    for (const [variableId, entry] of Object.entries(shard.entries)) {
      ledger.entries.set(variableId, entry);
      ledger.shardOf.set(variableId, number);
    }
  }
  return ledger;
}

export function readLedger(
  collection: Pick<SnapshotCollection, 'id' | 'data'>,
  variableIds?: readonly string[],
): Ledger {
  return finish(readingLedger(collection, variableIds));
}

export function isNewer(ledger: Ledger): boolean {
  return [...ledger.faults.values()].includes('newer');
}
