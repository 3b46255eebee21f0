import type { SnapshotCollection, SnapshotVariable } from '../file/snapshot';
import {
  placeholderOf,
  sameValue,
  type VariableValue,
} from '../file/variable-value';
import type { LedgerEntry } from './records';
import type { RecordFault } from './stored-record';
import { readCoverageRecord, type CoverageRecord } from './coverage-record';

export type ModeState = 'explicit' | 'fallback' | 'missing' | 'unconfirmed';

export interface VariableCoverage {
  /** By mode id. */
  states: Record<string, ModeState>;
  record?: CoverageRecord;
  /** Why the variable's record could not be read. */
  fault?: RecordFault;
}

export function hasOwnValue(state: ModeState | undefined): boolean {
  return state === 'explicit' || state === 'unconfirmed';
}

/** Whether Lockstep has written or synced a value for the mode. */
export function isRecorded(
  entry: LedgerEntry | undefined,
  modeId: string,
): boolean {
  return (
    entry?.synced?.values[modeId] !== undefined ||
    entry?.wrote?.[modeId] !== undefined
  );
}

/** Each mode's state, by the variable's own values. Aliases are not followed. */
export function variableCoverage(
  variable: SnapshotVariable,
  collection: Pick<SnapshotCollection, 'modes' | 'defaultModeId'>,
  entry: LedgerEntry | undefined,
): VariableCoverage {
  const stored = readCoverageRecord(variable.coverage);
  const record = typeof stored === 'object' ? stored : undefined;
  const uncovered = record?.fallback ? 'fallback' : 'missing';
  const { defaultModeId } = collection;

  function copiesDefault(modeId: string, value: VariableValue): boolean {
    return (
      modeId !== defaultModeId &&
      sameValue(value, variable.values[defaultModeId])
    );
  }

  // Figma copied the default mode when the mode was added; that may have moved since.
  function copiesRecorded(value: VariableValue): boolean {
    return [entry?.synced?.values, entry?.wrote].some((values = {}) => {
      const original = values[defaultModeId];
      const originals =
        original === undefined ? Object.values(values) : [original];
      return originals.some((each) => sameValue(each, value));
    });
  }

  function stateOf(modeId: string): ModeState {
    const value = variable.values[modeId];
    if (value === undefined) return 'missing';
    const filler = record?.fillers[modeId];
    if (filler !== undefined) {
      return sameValue(filler, value) ? uncovered : 'explicit';
    }
    if (isRecorded(entry, modeId)) return 'explicit';
    if (entry && !entry.unrecorded?.includes(modeId)) {
      const copied = copiesDefault(modeId, value) || copiesRecorded(value);
      return copied ? uncovered : 'explicit';
    }
    const doubtful =
      copiesDefault(modeId, value) ||
      sameValue(value, placeholderOf(variable.type));
    return doubtful ? 'unconfirmed' : 'explicit';
  }

  const states: VariableCoverage['states'] = {};
  for (const mode of collection.modes) states[mode.id] = stateOf(mode.id);
  return typeof stored === 'string'
    ? { states, fault: stored }
    : { states, record };
}

/**
 * The modes that an adopted variable already had and that Lockstep has never
 * written, so their coverage is only guessed.
 */
export function unrecordedModes(
  before: LedgerEntry | undefined,
  after: LedgerEntry,
  coverage: VariableCoverage | undefined,
): string[] | undefined {
  const known = before?.unrecorded ?? [];
  const modeIds = Object.keys(coverage?.states ?? {}).filter(
    (modeId) =>
      !isRecorded(after, modeId) &&
      coverage?.record?.fillers[modeId] === undefined &&
      (!before || known.includes(modeId)),
  );
  return modeIds.length > 0 ? modeIds : undefined;
}
