import { isPending } from '../../figma/file/step';
import { aliasIds, type VariableValue } from '../../figma/file/variable-value';
import { sameData } from '../../model/data/same-data';
import type { PullDifference } from './drift';
import { rowKey, type Difference } from './drift-rows';
import type { Differences } from './find-drift';
import { SentRecord, statementsOf } from './sent-record';

/** A missing mode's row stands for its values, and in CSS the code syntax follows a token's name. */
function isImplied(
  { cell, variableId = '' }: Difference,
  sent: SentRecord,
): boolean {
  if (cell.field === 'codeSyntax')
    return !cell.figma || sent.has(rowKey(variableId, { field: 'name' }));
  return cell.field === 'value' && isPending(cell.modeId ?? '');
}

function isPlainValue({ cell: { field, repo } }: Difference): boolean {
  return (
    field === 'value' &&
    repo !== undefined &&
    !aliasIds(repo as VariableValue).some(isPending)
  );
}

/**
 * By row key, where the pull request has made a change that Figma does not
 * have, or has lost one that was sent. `fork` is what it started from.
 */
export function pullDifferences(
  pull: Differences,
  fork: Differences,
  body?: string,
): Map<string, PullDifference> {
  const found = new Map<string, PullDifference>();
  if (pull.differences.length === 0) return found;
  const sent = new SentRecord(body);
  const now = statementsOf(pull);
  const atFork = statementsOf(fork);
  const forkCells = new Map(
    fork.differences.map(({ key, cell }) => [key, cell]),
  );
  function isChanged({ key, cell }: Difference): boolean {
    const old = forkCells.get(key);
    if (old && sameData(old.repo, cell.repo)) return false;
    return now.get(key) !== atFork.get(key);
  }
  /** Its token seems dropped, but is there under the name that it was sent with. That has a row too. */
  function isRenamedSince({ key, name, cell }: Difference): boolean {
    const isDropped = cell.field === 'existence' && !cell.repo;
    return isDropped && sent.has(key) && !sent.isSentUnder(key, name);
  }

  for (const row of pull.differences) {
    if (isImplied(row, sent) || !(sent.has(row.key) || isChanged(row)))
      continue;
    const isOurs = sent.isAsSent(row.key, now) || isRenamedSince(row);
    found.set(row.key, {
      state: isOurs ? 'outdated' : 'reviewed',
      row,
      plan: pull.plan,
      canTake: !isOurs && isPlainValue(row),
    });
  }
  return found;
}
