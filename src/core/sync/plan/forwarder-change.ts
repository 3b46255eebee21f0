import type { LiveCounterpart } from '../compare/variable-match';
import { variableCoverage } from '../../figma/ledger/mode-states';
import { takesScopes } from '../../figma/file/scopes';
import type { SnapshotVariable } from '../../figma/file/snapshot';
import type { StyleType } from '../../figma/file/style-value';
import { aliasTo, type VariableType } from '../../figma/file/variable-value';
import type { LedgerEntry } from '../../figma/ledger/records';
import type { EntryChange } from './outcome';
import { variableStep, type VariableStep } from './variable-step';

/** Makes a moved token's old variable a hidden alias, so that bound layers follow. */
export function forwarderChange(
  { id, variable, collection, entry }: LiveCounterpart,
  type: VariableType | StyleType,
  targetId: string,
  target: SnapshotVariable | undefined,
): { step?: VariableStep; change: EntryChange } {
  const modeIds = collection.modes.map((mode) => mode.id);
  const values = Object.fromEntries(
    modeIds.map((modeId) => [modeId, aliasTo(targetId)]),
  );
  const step = variableStep({
    id,
    name: variable.name,
    type,
    collection: { ...collection, modeIds },
    existing: {
      variable,
      coverage: variableCoverage(variable, collection, entry),
    },
    values,
    fallback: null,
    fields: { hidden: true, scopes: takesScopes(type) ? [] : undefined },
  });

  const { name } = variable;
  // An interrupted push has hidden the old variable already, but copied its
  // settings to the new one first.
  const { hidden, scopes } = step ? variable : (target ?? variable);
  const { path = '', type: tokenType = 'unknown' } = entry?.synced ?? {};
  const next: LedgerEntry = {
    synced: { path, name, type: tokenType, values, moved: { hidden, scopes } },
  };
  return { step, change: { collectionId: collection.id, id, entry: next } };
}
