import { pickNamesake } from '../../sync/compare/pick-namesake';
import { isLegalName, legalName } from '../../model/tokens/variable-names';
import type { SnapshotMode, SnapshotVariable } from '../../figma/file/snapshot';
import {
  sameValue,
  type VariableValues,
} from '../../figma/file/variable-value';
import { readLedger } from '../../figma/ledger/read-ledger';
import { ledgerSteps } from '../../figma/ledger/write-ledger';
import { pendingIds, type Step } from '../../figma/file/step';
import { MethodError } from '../../model/findings/method-error';
import type { Params } from '../protocol/methods';
import type { EnsuredVariable } from '../protocol/replies';
import type { Warning } from '../../model/findings/method-warning';
import { checkedValues, type ValueScope } from './checked-values';
import { planDirectWrite, type DirectPlan } from './direct-write';
import { idempotencyKey } from './idempotency-key';

type Call = Params<'ensure_variable'>;

export interface EnsureScope extends ValueScope {
  /** The live local variables that have the wanted name, in any collection. */
  namesakes: readonly SnapshotVariable[];
}

export interface EnsurePlan {
  steps: Step[];
  /** Its `variable_id` is pending when the variable is new. */
  data: EnsuredVariable;
  warnings: Warning[];
}

function namesOf(modes: readonly SnapshotMode[]): string[] {
  return modes.map((mode) => mode.name);
}

function findExisting(
  { name, type }: Call,
  { collection, namesakes }: EnsureScope,
): SnapshotVariable | undefined {
  const found = pickNamesake(
    namesakes.filter((variable) => variable.collectionId === collection.id),
    (variable) => variable.type === type,
  );
  switch (found.kind) {
    case 'found':
      return found.variable;
    case 'duplicate':
      throw new MethodError(
        'SAME_COLLECTION_NAME_DUPLICATE',
        `"${collection.name}" has ${found.variables.length} variables called ${name}. Rename or delete all but one.`,
        { variable_ids: found.variables.map(({ id }) => id) },
      );
    case 'other-type':
      throw new MethodError(
        'TYPE_CONFLICT',
        `${name} is a ${found.variable.type} in "${collection.name}", and Figma cannot make it a ${type}. Use another name.`,
        { variable_id: found.variable.id, type: found.variable.type },
      );
    case 'none':
      if (isLegalName(name)) return undefined;
      throw new MethodError(
        'INVALID_NAME',
        `"${name}" cannot be a variable's name: it must not hold . { } or $, nor an empty group or spaces around one. "${legalName(name)}" would do.`,
      );
  }
}

function fallbackReasonOf(call: Call): string | null {
  const reason = call.fallback_reason;
  if (call.mode_coverage_required === 'opt-in-fallback') return reason ?? '';
  if (reason === undefined) return null;
  throw new MethodError(
    'INVALID_FALLBACK_REASON',
    'A fallback_reason goes only with mode_coverage_required "opt-in-fallback".',
  );
}

function checkedKey(call: Call): string {
  const key = idempotencyKey(call);
  if (call.idempotency_key === undefined || call.idempotency_key === key) {
    return key;
  }
  throw new MethodError(
    'INVALID_IDEMPOTENCY_KEY',
    'idempotency_key is not the SHA-256 of this call. Leave it out, and it is worked out for you.',
  );
}

function checkFingerprint(
  existing: SnapshotVariable,
  values: VariableValues,
  modes: readonly SnapshotMode[],
): void {
  const differing = modes.filter(
    ({ id }) => id in values && !sameValue(values[id], existing.values[id]),
  );
  if (differing.length === 0) return;
  throw new MethodError(
    'STALE_VARIABLE_FINGERPRINT',
    `${existing.name} exists with other values in ${namesOf(differing).join(', ')}. Call without idempotency_key to replace them.`,
    { variable_id: existing.id, modes: namesOf(differing) },
  );
}

function warningsOf(
  call: Call,
  { collection, namesakes }: EnsureScope,
  existing: SnapshotVariable | undefined,
  { covered, overwritten }: DirectPlan,
): Warning[] {
  const warnings: Warning[] = [];
  const outside = namesakes.filter(({ type }) => type === call.type);
  if (!existing && outside.length > 0) {
    warnings.push({
      code: 'NAME_EXISTS_OUTSIDE_TARGET_COLLECTION',
      message: `Another collection also has a ${call.type} called ${call.name}. A new one was made in "${collection.name}".`,
      matches: outside.map(({ id, collectionId }) => ({
        variable_id: id,
        collection_id: collectionId,
      })),
    });
  }
  const missing = collection.modes.filter((mode) => !covered.includes(mode));
  if (missing.length > 0 && call.mode_coverage_required !== 'opt-in-fallback') {
    warnings.push({
      code: 'MISSING_MODE_VALUES',
      message: `${call.name} has no value of its own in ${namesOf(missing).join(', ')}. Give one, or declare a fallback.`,
      modes: namesOf(missing),
    });
  }
  for (const mode of overwritten) {
    warnings.push({
      code: 'OVERWROTE_FIGMA_EDIT',
      message: `The value of ${call.name} in ${mode.name} had been set in Figma, and was replaced.`,
      mode: mode.name,
      old_value: existing?.values[mode.id],
    });
  }
  return warnings;
}

/** Checks a call in full and plans its writes. Throws a `MethodError`. */
export function planEnsureVariable(call: Call, scope: EnsureScope): EnsurePlan {
  const { name, type, values_by_mode: given } = call;
  const { collection } = scope;
  if (Object.keys(given).length === 0) {
    const message = 'values_by_mode must give a value for at least one mode.';
    throw new MethodError('INVALID_PARAMS', message);
  }
  const existing = findExisting(call, scope);
  const values = checkedValues(given, { id: existing?.id, type }, scope);
  const key = checkedKey(call);
  const fallbackReason = fallbackReasonOf(call);

  const id = existing?.id ?? pendingIds()();
  const ledger = readLedger(collection, [id]);
  const write = { collection, ledger, id, name, type, existing, values };
  const plan = planDirectWrite({ ...write, fallbackReason });
  if (existing && call.idempotency_key !== undefined) {
    checkFingerprint(existing, values, collection.modes);
  }

  // A call that changes no variable writes nothing, not even a record.
  const steps: Step[] = plan.step ? [plan.step] : [];
  const changes = plan.step !== undefined || plan.updated.length > 0;
  if (changes && plan.entry) {
    const entries = new Map([[id, plan.entry]]);
    steps.push(...ledgerSteps(collection.id, ledger, { entries }));
  }

  const data: EnsuredVariable = {
    variable_id: id,
    name,
    type,
    collection_id: collection.id,
    mode_coverage: namesOf(plan.covered),
    mode_coverage_required: call.mode_coverage_required ?? 'all',
    idempotency_key: key,
  };
  if (fallbackReason !== null) data.fallback_reason = fallbackReason;
  if (existing) data.reused = true;
  if (existing && plan.updated.length > 0) {
    data.updated_modes = namesOf(plan.updated);
  }
  return { steps, data, warnings: warningsOf(call, scope, existing, plan) };
}
