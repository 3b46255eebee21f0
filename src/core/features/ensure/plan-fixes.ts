import { graphOrder } from '../../model/data/graph-order';
import { groupBy } from '../../model/data/group-by';
import { checkedValues } from './checked-values';
import { planDirectWrite, type DirectPlan } from './direct-write';
import {
  indexFile,
  liveVariable,
  type FileIndex,
} from '../../figma/ledger/file-index';
import type { Snapshot } from '../../figma/file/snapshot';
import {
  VARIABLE_TYPES,
  type VariableValues,
} from '../../figma/file/variable-value';
import type { LedgerEntry } from '../../figma/ledger/records';
import { ledgerSteps } from '../../figma/ledger/write-ledger';
import { FileAfter } from '../../sync/plan/file-after';
import type { Step } from '../../figma/file/step';
import { MethodError } from '../../model/findings/method-error';
import { describeLoop } from '../../model/tokens/alias-loops';

export type Fix = { variableId: string; modeIds: string[] } & (
  | { kind: 'set'; value: unknown }
  /** The value that is there is meant. */
  | { kind: 'confirm' }
  | { kind: 'fallback'; reason: string }
  /** Brings a stale fallback up to date. */
  | { kind: 'refresh' }
);

function planVariable(
  id: string,
  fixes: readonly Fix[],
  file: FileIndex,
): DirectPlan {
  const existing = liveVariable(file, id);
  const collection = file.local.get(existing?.collectionId ?? '');
  const type = VARIABLE_TYPES.find((known) => known === existing?.type);
  if (!existing || !collection || !type) {
    const message =
      'A variable was deleted, or is of a kind that Lockstep cannot change.';
    throw new MethodError('VARIABLE_NOT_FOUND', message);
  }

  const values: VariableValues = {};
  let fallbackReason: string | undefined;
  const falling: string[] = [];
  for (const fix of fixes) {
    if (fix.kind === 'set') {
      const given = Object.fromEntries(
        fix.modeIds.map((other) => [other, fix.value]),
      );
      Object.assign(
        values,
        checkedValues(given, { id, type }, { ...file, collection }),
      );
    } else if (fix.kind === 'confirm') {
      for (const modeId of fix.modeIds) {
        const value =
          existing.values[modeId] ?? existing.values[collection.defaultModeId];
        if (value !== undefined) values[modeId] = value;
      }
    } else if (fix.kind === 'fallback') {
      fallbackReason = fix.reason;
      falling.push(...fix.modeIds);
    }
  }
  const { ledger } = collection;
  const write = { collection, ledger, id, name: existing.name, type, existing };
  return planDirectWrite({ ...write, values, fallbackReason, falling });
}

/** The steps for some fixes. Throws a `MethodError` if any cannot be made. */
export function planFixes(snapshot: Snapshot, fixes: readonly Fix[]): Step[] {
  const file = indexFile(snapshot);
  const plans = Array.from(
    groupBy(fixes, (fix) => fix.variableId),
    ([id, own]) => ({
      id,
      ...planVariable(id, own, file),
    }),
  );

  const after = new FileAfter(
    file,
    plans.flatMap(({ step }) => step ?? []),
  );
  const { order, loops } = graphOrder(after.steps.keys(), (id) =>
    after.targetsOf(id),
  );
  const loop = loops.find((ids) => ids.some((id) => after.steps.has(id)));
  if (loop) {
    const names = describeLoop(loop.map((id) => after.nameOf(id)));
    throw new MethodError('INVALID_VALUE', `That would make a loop: ${names}.`);
  }

  const records = [...file.local.values()].flatMap(
    ({ id: collectionId, ledger }) => {
      const entries = new Map<string, LedgerEntry>();
      for (const { id, entry } of plans) {
        const isHere = file.variables.get(id)?.collectionId === collectionId;
        if (entry && isHere) entries.set(id, entry);
      }
      return entries.size > 0
        ? ledgerSteps(collectionId, ledger, { entries })
        : [];
    },
  );
  return [...order.flatMap((id) => after.steps.get(id) ?? []), ...records];
}
