import type { Fallback } from '../../figma/ledger/coverage-record';
import {
  fallbackAdvice,
  fallbackMode,
} from '../../model/tokens/fallback-reason';
import {
  hasOwnValue,
  variableCoverage,
  type VariableCoverage,
} from '../../figma/ledger/mode-states';
import type {
  SnapshotCollection,
  SnapshotMode,
  SnapshotVariable,
} from '../../figma/file/snapshot';
import {
  sameValue,
  type VariableType,
  type VariableValues,
} from '../../figma/file/variable-value';
import { isNewer, type Ledger } from '../../figma/ledger/read-ledger';
import type { LedgerEntry } from '../../figma/ledger/records';
import { wroteEntry } from '../../figma/ledger/wrote-entry';
import { variableStep, type VariableStep } from '../../sync/plan/variable-step';
import { MethodError } from '../../model/findings/method-error';

/** A write to one variable that does not come from tokens. */
export interface DirectWrite {
  collection: SnapshotCollection;
  ledger: Ledger;
  id: string;
  name: string;
  type: VariableType;
  existing?: SnapshotVariable;
  values: VariableValues;
  /** Null ends a fallback; undefined leaves it as it is. */
  fallbackReason?: string | null;
  /** The modes that are to follow the fallback. By default, every doubtful one. */
  falling?: readonly string[];
}

export interface DirectPlan {
  step?: VariableStep;
  /** The new ledger entry, if anything is to be recorded. */
  entry?: LedgerEntry;
  /** The modes that have a value of their own afterwards. */
  covered: SnapshotMode[];
  /** The given modes whose value or state changes. */
  updated: SnapshotMode[];
  /** The modes that lose a value that Lockstep did not write. */
  overwritten: SnapshotMode[];
}

function checkedFallback(
  reason: string,
  { modes }: SnapshotCollection,
  hasValue: (mode: SnapshotMode) => boolean,
): Fallback {
  // Of two modes with one name, the one that has a value is meant.
  const valued = modes.filter(hasValue);
  const mode = fallbackMode(reason, [...valued, ...modes]);
  if (mode && hasValue(mode)) return { reason, modeId: mode.id };
  const advice = fallbackAdvice(valued.map(({ name }) => name));
  throw new MethodError('INVALID_FALLBACK_REASON', advice);
}

function checkRecords(
  { name, ledger, existing }: DirectWrite,
  coverage: VariableCoverage | undefined,
): void {
  const fault = isNewer(ledger)
    ? 'newer'
    : (coverage?.fault ?? existing?.adjustmentsFault);
  if (!fault) return;
  const message =
    fault === 'newer'
      ? `A newer Lockstep recorded ${name} or its collection. Update the plugin.`
      : `A record on ${name} is damaged, so nothing was written. The Push tab offers to replace it.`;
  throw new MethodError('DAMAGED_RECORD', message);
}

/** Plans the write and its record. Throws a `MethodError` if it cannot be made. */
export function planDirectWrite(write: DirectWrite): DirectPlan {
  const { collection, ledger, id, existing, values, fallbackReason } = write;
  const { modes, defaultModeId } = collection;
  const old = ledger.entries.get(id);
  const coverage = existing && variableCoverage(existing, collection, old);
  checkRecords(write, coverage);
  const stateOf = (mode: SnapshotMode): string | undefined =>
    coverage?.states[mode.id];
  const isOwn = (mode: SnapshotMode): boolean =>
    hasOwnValue(coverage?.states[mode.id]);

  const fallback =
    typeof fallbackReason === 'string'
      ? checkedFallback(
          fallbackReason,
          collection,
          (mode) =>
            (mode.id in values || isOwn(mode)) &&
            !write.falling?.includes(mode.id),
        )
      : fallbackReason;
  const covered = modes.filter(
    (mode) =>
      mode.id in values ||
      mode.id === fallback?.modeId ||
      stateOf(mode) === 'explicit',
  );
  // With a fallback declared, modes whose values are only unconfirmed give them
  // up and follow it.
  const falls = (mode: SnapshotMode): boolean =>
    write.falling?.includes(mode.id) ?? !covered.includes(mode);
  const released = fallback
    ? modes.filter((mode) => falls(mode) && isOwn(mode))
    : [];

  const step = variableStep({
    id,
    name: write.name,
    type: write.type,
    collection: {
      id: collection.id,
      modeIds: modes.map((mode) => mode.id),
      defaultModeId,
    },
    existing: existing && coverage && { variable: existing, coverage },
    values,
    released: released.map((mode) => mode.id),
    fallback,
    refresh: true,
  });

  const written = step?.after.values ?? {};
  const updated = modes.filter(
    (mode) => mode.id in values && (mode.id in written || !isOwn(mode)),
  );
  const overwritten = modes.filter((mode) => {
    const was = existing?.values[mode.id];
    const ours = [old?.wrote?.[mode.id], old?.synced?.values[mode.id]];
    const replaced = mode.id in written && isOwn(mode);
    return replaced && !ours.some((value) => sameValue(value, was));
  });
  const recorded = modes.filter(
    (mode) =>
      updated.includes(mode) ||
      (mode.id in values && stateOf(mode) === 'unconfirmed'),
  );
  const wrote = Object.entries(values).filter(([modeId]) =>
    recorded.some((mode) => mode.id === modeId),
  );
  const entry =
    wrote.length > 0
      ? wroteEntry(old, Object.fromEntries(wrote), coverage)
      : undefined;
  return { step, entry, covered, updated, overwritten };
}
