import { append } from '../../model/data/group-by';
import { sameData } from '../../model/data/same-data';
import type { Step } from '../file/step';
import { shardKey, shardNumbers, type Ledger } from './read-ledger';
import { HEADER_KEY, type LedgerEntry, type LedgerHeader } from './records';
import { RECORD_VERSION, recordText } from './stored-record';

/** New entries go into a shard until it has this many bytes. */
const FILL_BYTES = 32_000;
/** A shard may grow to this, which leaves room under Figma's 102,400 bytes. */
export const MAX_SHARD_BYTES = 80_000;
/** How much longer a real id may be than the pending one that stands for it. */
const PENDING_ID_ALLOWANCE = 64;

export interface LedgerChanges {
  header?: LedgerHeader;
  /** By variable id; null drops the entry. */
  entries: ReadonlyMap<string, LedgerEntry | null>;
  /** Replace the damaged records too. */
  repair?: boolean;
}

/** An upper bound on the bytes that a record's text will take in the file. */
export function storedBytes(text: string): number {
  const wide = text.match(/[\u0080-\uffff]/g) ?? [];
  const pending = wide.filter((character) => character === '⟦');
  return text.length + 2 * wide.length + PENDING_ID_ALLOWANCE * pending.length;
}

function member(id: string, entry: LedgerEntry): string {
  return `${JSON.stringify(id)}:${JSON.stringify(entry)}`;
}

function shardText(members: readonly string[]): string {
  if (members.length === 0) return '';
  return `{"v":${RECORD_VERSION},"entries":{${members.join(',')}}}`;
}

/** The new members of each shard that the changes touch. */
function rewriteShards(
  ledger: Ledger,
  changes: LedgerChanges['entries'],
): Map<number, string[]> {
  const idsByShard = new Map<number, string[]>();
  for (const [id, shard] of ledger.shardOf) append(idsByShard, shard, id);

  const shards = new Map<number, { members: string[]; bytes: number }>();
  const homeless: string[] = [];

  function open(number: number): { members: string[]; bytes: number } {
    const opened = shards.get(number);
    if (opened) return opened;
    const shard = { members: [] as string[], bytes: 0 };
    shards.set(number, shard);
    for (const id of idsByShard.get(number) ?? []) {
      const entry = changes.has(id) ? changes.get(id) : ledger.entries.get(id);
      if (!entry) continue;
      const text = member(id, entry);
      const bytes = storedBytes(text) + 1;
      if (shard.bytes + bytes > MAX_SHARD_BYTES) {
        homeless.push(text);
        continue;
      }
      shard.members.push(text);
      shard.bytes += bytes;
    }
    return shard;
  }

  for (const [id, entry] of changes) {
    const isStored =
      !ledger.restated?.has(id) &&
      sameData(entry ?? undefined, ledger.entries.get(id));
    if (isStored) continue;
    const number = ledger.shardOf.get(id);
    if (number !== undefined) open(number);
    else if (entry) homeless.push(member(id, entry));
  }

  let last = shardNumbers(Object.keys(ledger.texts)).pop() ?? 0;
  for (const text of homeless) {
    const bytes = storedBytes(text) + 1;
    const isFull = (number: number): boolean =>
      ledger.faults.has(shardKey(number)) ||
      (open(number).bytes > 0 && open(number).bytes + bytes > FILL_BYTES);
    while (isFull(last)) last++;
    open(last).members.push(text);
    open(last).bytes += bytes;
  }
  return new Map([...shards].map(([number, { members }]) => [number, members]));
}

/** The steps that bring a ledger up to date. They touch only shards that differ. */
export function ledgerSteps(
  collectionId: string,
  ledger: Ledger,
  { header, entries, repair }: LedgerChanges,
): Step[] {
  const texts = new Map<string, string>();
  const headerIsDamaged = ledger.faults.has(HEADER_KEY);
  if (ledger.copied || header) {
    const differs = ledger.copied || !sameData(header, ledger.header);
    if (differs && (repair || !headerIsDamaged)) {
      texts.set(HEADER_KEY, header ? recordText(header) : '');
    }
  }

  // Later shards first: an entry that moves is then never absent from the file.
  const shards = [...rewriteShards(ledger, entries)].sort(([a], [b]) => b - a);
  for (const [number, members] of shards) {
    texts.set(shardKey(number), shardText(members));
  }

  const discarded = ledger.copied
    ? shardNumbers(Object.keys(ledger.texts)).map(shardKey)
    : [...ledger.faults.keys()].filter(() => repair);
  for (const key of discarded) if (!texts.has(key)) texts.set(key, '');

  return [...texts]
    .map(([key, after]) => {
      const before = ledger.texts[key] ?? '';
      return { op: 'set-data' as const, collectionId, key, before, after };
    })
    .filter((step) => step.before !== step.after);
}

/** The stored text as it will be after some steps. */
export function textsAfter(
  ledger: Ledger,
  steps: readonly Step[],
): Record<string, string> {
  const texts = { ...ledger.texts };
  for (const step of steps) {
    if (step.op !== 'set-data') continue;
    if (step.after) texts[step.key] = step.after;
    else delete texts[step.key];
  }
  return texts;
}
