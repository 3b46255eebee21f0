import { groupBy } from '../../model/data/group-by';
import { sameData } from '../../model/data/same-data';
import type { FileIndex } from '../../figma/ledger/file-index';
import { readLedger, type Ledger } from '../../figma/ledger/read-ledger';
import type { LedgerEntry, LedgerHeader } from '../../figma/ledger/records';
import { ledgerSteps, textsAfter } from '../../figma/ledger/write-ledger';
import type { EntryChange } from './outcome';
import type { Step } from '../../figma/file/step';

function entriesOf(
  changes: readonly EntryChange[] = [],
): Map<string, LedgerEntry | null> {
  return new Map(changes.map(({ id, entry }) => [id, entry]));
}

function without<T>(
  byMode: Record<string, T>,
  modeIds: readonly string[],
): Record<string, T> {
  const kept = Object.entries(byMode).filter(([id]) => !modeIds.includes(id));
  return Object.fromEntries(kept);
}

/** Forgets the variables and modes that the push has removed. */
function cleanUp(
  id: string,
  ledger: Ledger,
  dropped: readonly EntryChange[],
  modeIds: readonly string[],
): Step[] {
  const entries = new Map<string, LedgerEntry | null>();
  for (const [variableId, entry] of modeIds.length > 0 ? ledger.entries : []) {
    if (!entry.synced) continue;
    const values = without(entry.synced.values, modeIds);
    const written = without(entry.synced.written ?? {}, modeIds);
    const synced = { ...entry.synced, values };
    synced.written = Object.keys(written).length > 0 ? written : undefined;
    entries.set(variableId, { ...entry, synced });
  }
  for (const change of dropped) entries.set(change.id, null);
  const header = ledger.header && {
    ...ledger.header,
    modes: without(ledger.header.modes, modeIds),
  };
  return ledgerSteps(id, ledger, { header, entries });
}

export interface RecordChanges {
  /** By collection id. */
  headers: ReadonlyMap<string, LedgerHeader>;
  entries: readonly EntryChange[];
  removedVariables: readonly EntryChange[];
  /** By collection id. */
  removedModes: ReadonlyMap<string, string[]>;
  repair?: boolean;
}

/**
 * The ledger writes before and after the removals. What is to be removed stays
 * recorded until it is gone, so that an interrupted push can be finished.
 */
export function recordSteps(
  file: FileIndex,
  changes: RecordChanges,
): { before: Step[]; after: Step[] } {
  const entries = groupBy(changes.entries, (change) => change.collectionId);
  const removed = groupBy(
    changes.removedVariables,
    (change) => change.collectionId,
  );
  const before: Step[] = [];
  const after: Step[] = [];
  for (const id of new Set([
    ...changes.headers.keys(),
    ...entries.keys(),
    ...removed.keys(),
  ])) {
    const ledger = file.local.get(id)?.ledger ?? readLedger({ id, data: {} });
    const steps = ledgerSteps(id, ledger, {
      header: changes.headers.get(id),
      entries: entriesOf(entries.get(id)),
      repair: changes.repair,
    });
    before.push(...steps);

    const dropped = removed.get(id) ?? [];
    const modeIds = changes.removedModes.get(id) ?? [];
    if (dropped.length + modeIds.length === 0) continue;
    const written = readLedger({ id, data: textsAfter(ledger, steps) });
    after.push(...cleanUp(id, written, dropped, modeIds));
  }
  return { before, after };
}

/**
 * Whether the changes say anything besides where the tokens came from. That is
 * noted along with the next real change, so that the same tokens never write.
 */
export function hasNews(
  file: FileIndex,
  changes: RecordChanges,
  ignoreKeys: boolean,
): boolean {
  const headers = new Map(
    Array.from(changes.headers, ([id, header]) => [
      id,
      { ...header, source: file.local.get(id)?.ledger.header?.source },
    ]),
  );
  const entries = changes.entries.map((change) => {
    const { collectionId, id, entry } = change;
    const old = file.local.get(collectionId)?.ledger.entries.get(id)?.synced;
    if (!old || !entry?.synced) return change;
    const { source, from } = old;
    const { tokenKey } = ignoreKeys ? old : entry.synced;
    return {
      ...change,
      entry: { ...entry, synced: { ...entry.synced, source, from, tokenKey } },
    };
  });
  return recordSteps(file, { ...changes, headers, entries }).before.length > 0;
}

/** Whether the changes give a source other settings to be read with. */
export function hasNewReading(
  file: FileIndex,
  { headers }: RecordChanges,
): boolean {
  return [...headers].some(([id, { source }]) => {
    const old = file.local.get(id)?.ledger.header?.source;
    return !sameData(source?.reading, old?.reading);
  });
}
