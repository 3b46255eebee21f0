import type { Drift, DriftRow } from '../../core/features/drift/drift';
import { sameScopes, DEFAULT_SCOPES } from '../../core/figma/file/scopes';
import type { Snapshot } from '../../core/figma/file/snapshot';
import {
  aliasIds,
  isAlias,
  sameValue,
  type VariableValue,
} from '../../core/figma/file/variable-value';
import { isPending } from '../../core/figma/file/step';
import { expressionIn, type TokenSet } from '../../core/model/tokens/token-set';

/** Figma's number may count to 1, as the token does, where a push counts to 100. */
export function mayBeFraction(
  { cell, planRow }: DriftRow,
  { tokens }: TokenSet,
): boolean {
  const { field, figma } = cell;
  const isScaled = tokens.get(planRow?.path ?? '')?.opacity?.scale === 1;
  const isSmall = typeof figma === 'number' && figma > 0 && figma <= 1;
  return !!planRow?.adopted && isScaled && field === 'value' && isSmall;
}

/** Figma fills a mode that the token has no value for with a copy of another. */
function isFiller({ cell, planRow }: DriftRow): boolean {
  if (cell.field !== 'value' || cell.repo !== undefined) return false;
  return !!planRow?.cells.some(
    ({ field, repo, figma }) =>
      field === 'value' &&
      [repo, figma].some(
        (other) =>
          repo !== undefined &&
          sameValue(other as VariableValue, cell.figma as VariableValue),
      ),
  );
}

/** The hidden aliases that a push leaves where tokens have moved to other collections. */
function forwarderIds({ variables }: Snapshot, { plan }: Drift): Set<string> {
  const names = new Map(plan.rows.map((row) => [row.variableId, row.name]));
  const forwarders = variables.filter(
    ({ hidden, name, values }) =>
      hidden &&
      Object.values(values).every(
        (value) => isAlias(value) && names.get(value.id) === name,
      ),
  );
  return new Set(forwarders.map(({ id }) => id));
}

/** Tells the rows that are no difference, and only look like one because no record explains them. */
export function apparentOnly(
  drift: Drift,
  tokens: TokenSet,
  snapshot: Snapshot,
): (row: DriftRow) => boolean {
  const forwarders = forwarderIds(snapshot, drift);
  // A token whose type cannot be told is matched with no variable.
  const leftOut = new Set(
    drift.plan.rows
      .filter(({ status }) => status === 'left-out')
      .map(({ name }) => name),
  );
  return (row) => {
    const { kind, cell, variableId = '', planRow } = row;
    if (kind === 'only-in-figma' && row.subject === 'token')
      return forwarders.has(variableId) || leftOut.has(row.name);
    if (!planRow?.adopted) return false;
    if (cell.field === 'fallback') return cell.figma === undefined;
    if (!mayBeFraction(row, tokens)) return isFiller(row);
    return (
      typeof cell.repo === 'number' &&
      sameValue(cell.repo / 100, cell.figma as number)
    );
  };
}

/** Why writing Figma's side of a row that was never synced would cost the repository something of its own. */
export function lossIn({ cell }: DriftRow): string | undefined {
  const { field, repo, figma } = cell;
  if (field === 'name') return 'nothing shows which side was renamed';
  if (field === 'type') return undefined;
  if (field === 'value') {
    if (figma === undefined) return 'Figma has no value of its own there';
    return aliasIds(repo as VariableValue).some(isPending)
      ? 'it refers to a token that only the repository has'
      : undefined;
  }
  const isUnset = Array.isArray(figma)
    ? sameScopes(figma, [...DEFAULT_SCOPES])
    : !figma;
  return isUnset ? 'only the repository sets it' : undefined;
}

/** Whether the files work a row's value out from others. */
export function isFormula(
  { cell, planRow }: DriftRow,
  { tokens }: TokenSet,
): boolean {
  const { values = new Map() } = tokens.get(planRow?.path ?? '') ?? {};
  const mode = values.has(cell.label) ? cell.label : undefined;
  return cell.field === 'value' && expressionIn(values, mode) !== undefined;
}
