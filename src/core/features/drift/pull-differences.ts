import { isPending } from '../../figma/file/step';
import { aliasIds, type VariableValue } from '../../figma/file/variable-value';
import { sameData } from '../../model/data/same-data';
import type { PullDifference } from './drift';
import type { Difference } from './drift-rows';
import type { Differences } from './find-drift';
import { SentRecord, statementsOf } from './sent-record';

/** A missing mode's row stands for its values, and CSS gives each token a code syntax unasked. */
function isImplied({ cell }: Difference): boolean {
  if (cell.field === 'codeSyntax') return !cell.figma;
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

  for (const row of pull.differences) {
    if (isImplied(row) || !(sent.has(row.key) || isChanged(row))) continue;
    // It was renamed in Figma, not dropped in review. Its old name has a row too.
    if (row.kind === 'only-in-figma' && !sent.isSentUnder(row.key, row.name))
      continue;
    const isOurs = sent.isAsSent(row.key, now);
    found.set(row.key, {
      state: isOurs ? 'outdated' : 'reviewed',
      row,
      plan: pull.plan,
      canTake: !isOurs && isPlainValue(row),
    });
  }
  return found;
}
