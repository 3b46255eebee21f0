import { sameData } from '../../model/data/same-data';
import { keepsBase, nextBase, takesRepo, type Cell } from '../compare/cell';
import type { ComparedVariable } from '../compare/compare';
import { unrecordedModes } from '../../figma/ledger/mode-states';
import { isStyleType } from '../../figma/file/style-value';
import {
  recordedValue,
  sameValue,
  type VariableValue,
} from '../../figma/file/variable-value';
import type { LedgerEntry, Synced } from '../../figma/ledger/records';
import { MAX_SHARD_BYTES, storedBytes } from '../../figma/ledger/write-ledger';
import type { SourceNotes } from './source-notes';

function unlessEmpty<T extends object>(record: T): T | undefined {
  return Object.keys(record).length > 0 ? record : undefined;
}

function recordValue(
  next: Synced,
  cell: Cell,
  { desired }: ComparedVariable,
): void {
  const { modeId = '', label = '' } = cell;
  if (keepsBase(cell)) return;
  const written = desired.written.get(label);
  next.written = { ...next.written };
  if (written) next.written[modeId] = written;
  else delete next.written[modeId];
  next.written = unlessEmpty(next.written);
  if (cell.repo === undefined) delete next.values[modeId];
  else next.values[modeId] = recordedValue(cell.repo as VariableValue);
}

/** What the ledger says of the token itself, before its cells are recorded. */
function describeToken(compared: ComparedVariable, old?: Synced): Synced {
  const { path, variant, helper, name, percent, token, lapsedName } =
    compared.desired;
  const { id: tokenId, key: tokenKey } =
    (variant === undefined && token.figma) || {};
  return {
    path,
    variant,
    helper,
    name,
    type: token.type,
    values: { ...old?.values },
    written: old?.written,
    percent,
    part: helper ? undefined : token.part,
    home: isStyleType(compared.desired.type) ? token.collection : undefined,
    deprecated: helper ? undefined : token.deprecated,
    extensions: helper ? undefined : token.extensions,
    tokenId: tokenId === compared.id ? undefined : tokenId,
    tokenKey:
      tokenKey === compared.current?.variable.key ? undefined : tokenKey,
    lapsedName,
  };
}

function nextSynced(
  compared: ComparedVariable,
  notes: SourceNotes,
  old?: Synced,
): Synced {
  const next =
    notes.isPart && old
      ? { ...old, values: { ...old.values } }
      : Object.assign(describeToken(compared, old), notes.forEntry(compared));
  for (const cell of compared.cells) {
    if (cell.isWithdrawn && takesRepo(cell)) continue;
    const base = nextBase(cell);
    const text = typeof base === 'string' ? base : undefined;
    if (cell.field === 'value') recordValue(next, cell, compared);
    else if (cell.field === 'name') next.name = text ?? next.name;
    else if (cell.field === 'description') next.description = text;
    else if (cell.field === 'fallback') next.fallbackReason = text;
    else if (cell.field === 'hidden') next.hidden = base === true;
    else if (Array.isArray(base)) next.scopes = base;
    else if (cell.field === 'codeSyntax') {
      next.codeSyntax = { ...next.codeSyntax, [cell.label ?? '']: text };
    }
  }
  // An older entry is not rewritten just to say this.
  const isCurrent =
    !old || old.hasDetails || !sameData(old.values, next.values);
  if (
    isCurrent &&
    ['typography', 'gradient'].includes(compared.desired.token.type)
  )
    next.hasDetails = true;
  return next;
}

/** A variable's ledger entry once the push has dealt with its cells. */
export function nextEntry(
  compared: ComparedVariable,
  old: LedgerEntry | undefined,
  writtenModes: readonly string[],
  notes: SourceNotes,
): LedgerEntry {
  const synced = nextSynced(
    compared,
    notes,
    old?.synced?.moved ? undefined : old?.synced,
  );
  const stillOurs = Object.entries(old?.wrote ?? {}).filter(
    ([modeId, value]) =>
      !writtenModes.includes(modeId) &&
      !sameValue(value, synced.values[modeId]),
  );
  const entry: LedgerEntry = {
    synced,
    wrote: unlessEmpty(Object.fromEntries(stillOurs)),
  };
  entry.unrecorded = unrecordedModes(old, entry, compared.coverage);
  return entry;
}

/** Whether the entry fits into one shard, with room for its variable's id. */
export function fitsInShard(entry: LedgerEntry): boolean {
  const text = JSON.stringify(entry);
  const limit = MAX_SHARD_BYTES - 1000;
  return text.length < 2000 || storedBytes(text) < limit;
}
