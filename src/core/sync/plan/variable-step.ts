import type {
  CoverageRecord,
  Fallback,
} from '../../figma/ledger/coverage-record';
import {
  hasOwnValue,
  type VariableCoverage,
} from '../../figma/ledger/mode-states';
import { sameData } from '../../model/data/same-data';
import type { SnapshotVariable } from '../../figma/file/snapshot';
import type { StyleType } from '../../figma/file/style-value';
import {
  sameValue,
  type VariableType,
  type VariableValue,
  type VariableValues,
} from '../../figma/file/variable-value';
import { recordText } from '../../figma/ledger/stored-record';
import type {
  CreateVariableStep,
  UpdateVariableStep,
  VariablePatch,
} from '../../figma/file/step';
import { changedFields, currentFields } from './variable-patch';

export type VariableStep = CreateVariableStep | UpdateVariableStep;

/** A collection as it will be when its variables are written. */
export interface TargetCollection {
  id: string;
  modeIds: readonly string[];
  defaultModeId: string;
}

/** What a push, a method call or a fix wants of one variable. */
export interface VariableIntent {
  id: string;
  name: string;
  type: VariableType | StyleType;
  collection: TargetCollection;
  existing?: { variable: SnapshotVariable; coverage: VariableCoverage };
  /** Values of its own. A mode left out keeps one that it has. */
  values: VariableValues;
  /** The filler for a variable that has no value of its own in any mode. */
  filler?: VariableValue;
  /** Modes that lose their own value. */
  released?: readonly string[];
  /** Null ends a fallback; undefined leaves it as it is. */
  fallback?: Fallback | null;
  /** Bring stale fillers up to date even if no value changes. */
  refresh?: boolean;
  /** Replace the variable's damaged records. */
  repair?: boolean;
  fields?: Pick<
    VariablePatch,
    'description' | 'scopes' | 'codeSyntax' | 'hidden'
  >;
}

/** The value that a mode holds when the variable is about to be written. */
function valueBefore(
  { existing, collection }: VariableIntent,
  modeId: string,
): VariableValue | undefined {
  if (!existing) return undefined;
  // A mode that this plan adds starts as a copy of the default mode.
  const from =
    modeId in existing.coverage.states ? modeId : collection.defaultModeId;
  return existing.variable.values[from];
}

function fallbackAfter(intent: VariableIntent): Fallback | undefined {
  if (intent.fallback === null) return undefined;
  return intent.fallback ?? intent.existing?.coverage.record?.fallback;
}

function ownValuesAfter(intent: VariableIntent): VariableValues {
  const own: VariableValues = { ...intent.values };
  for (const modeId of intent.collection.modeIds) {
    if (modeId in own || intent.released?.includes(modeId)) continue;
    const state = intent.existing?.coverage.states[modeId];
    const value = valueBefore(intent, modeId);
    if (value !== undefined && hasOwnValue(state)) own[modeId] = value;
  }
  return own;
}

function touchesCoverage(intent: VariableIntent): boolean {
  if (!intent.existing || intent.refresh || intent.released?.length)
    return true;
  const { states, record, fault } = intent.existing.coverage;
  if (fault && intent.repair) return true;
  if (!sameData(fallbackAfter(intent), record?.fallback)) return true;
  return Object.entries(intent.values).some(
    ([modeId, value]) =>
      !hasOwnValue(states[modeId]) ||
      !sameValue(value, valueBefore(intent, modeId)),
  );
}

/** A value for every mode, and the record of those that only hold a filler. */
function cover(intent: VariableIntent): VariablePatch {
  const own = ownValuesAfter(intent);
  const fallback = fallbackAfter(intent);
  const { modeIds, defaultModeId } = intent.collection;
  const filler =
    own[fallback?.modeId ?? defaultModeId] ??
    own[defaultModeId] ??
    Object.values(own)[0] ??
    intent.filler;

  const values: VariableValues = {};
  const fillers: VariableValues = {};
  for (const modeId of modeIds) {
    const value = own[modeId] ?? filler ?? valueBefore(intent, modeId);
    if (value === undefined) continue;
    if (!(modeId in own)) fillers[modeId] = value;
    if (!sameValue(value, valueBefore(intent, modeId))) values[modeId] = value;
  }

  const patch: VariablePatch = {};
  if (Object.keys(values).length > 0) patch.values = values;
  const coverage = coverageText(intent, fillers, fallback, !patch.values);
  if (coverage !== undefined) patch.coverage = coverage;
  return patch;
}

/** The record's new text; undefined when it stays as it is. */
function coverageText(
  { existing, repair }: VariableIntent,
  fillers: VariableValues,
  fallback: Fallback | undefined,
  valuesStay: boolean,
): string | undefined {
  const { record: old, fault } = existing?.coverage ?? {};
  if (fault === 'newer' || (fault && !repair)) return undefined;
  // A designer may have given such a mode a real value. The outdated filler in
  // the record is then no reason to rewrite it.
  const standing = Object.entries(old?.fillers ?? {}).filter(
    ([modeId, filler]) =>
      !valuesStay || sameValue(filler, existing?.variable.values[modeId]),
  );
  const same =
    sameData(old?.fallback, fallback) &&
    sameData(Object.fromEntries(standing), fillers, sameValue);
  if (same && !fault) return undefined;
  if (!fallback && Object.keys(fillers).length === 0) return '';
  const record: CoverageRecord = fallback
    ? { policy: 'opt-in-fallback', fallback, fillers }
    : { policy: 'all', fillers };
  return recordText(record);
}

/** The one place that decides what is written to a variable. */
export function variableStep(intent: VariableIntent): VariableStep | undefined {
  const { id, name, type, existing, fields } = intent;
  const covered = touchesCoverage(intent) ? cover(intent) : {};
  if (!existing) {
    const after = { ...covered, ...changedFields(undefined, fields ?? {}) };
    const collectionId = intent.collection.id;
    return { op: 'create-variable', id, collectionId, name, type, after };
  }

  const { variable } = existing;
  const after = { ...covered, ...changedFields(variable, { name, ...fields }) };
  if (intent.repair && variable.adjustmentsFault === 'damaged')
    after.clearAdjustments = true;
  if (Object.keys(after).length === 0) return undefined;
  const before = currentFields(variable, after);
  return { op: 'update-variable', id, label: name, before, after };
}
