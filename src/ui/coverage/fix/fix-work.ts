import type { CellAddress } from '../../../core/audit/coverage/audit';
import { planFixes, type Fix } from '../../../core/features/ensure/plan-fixes';
import { groupBy } from '../../../core/model/data/group-by';
import type { Snapshot } from '../../../core/figma/file/snapshot';
import { applySteps } from '../../../core/features/protocol/apply-steps';
import { countOf } from '../../wording/count-of';
import type { Work } from './use-writer';

type Remedy =
  | { kind: 'set'; value: unknown }
  | { kind: 'confirm' | 'refresh' }
  | { kind: 'fallback'; reason: string };

/** The same remedy for every cell, as one fix for each variable. */
export function fixesOf(cells: readonly CellAddress[], remedy: Remedy): Fix[] {
  const byVariable = groupBy(cells, (cell) => cell.variableId);
  return [...byVariable].map(([variableId, own]) => ({
    variableId,
    modeIds: own.map((cell) => cell.modeId),
    ...remedy,
  }));
}

export function cellsOf(fixes: readonly Fix[]): CellAddress[] {
  return fixes.flatMap(({ variableId, modeIds }) =>
    modeIds.map((modeId) => ({ variableId, modeId })),
  );
}

const DONE: Record<Fix['kind'], string> = {
  set: 'Set',
  confirm: 'Confirmed',
  fallback: 'Declared a fallback for',
  refresh: 'Updated',
};

export function fixWork(snapshot: Snapshot, fixes: Fix[]): Work {
  return async (client, onProgress) => {
    const steps = planFixes(snapshot, fixes);
    const [first] = fixes;
    if (!first || steps.length === 0)
      return { tone: 'info', title: 'Nothing needed changing' };
    await applySteps(client, steps, onProgress);
    const values = countOf(cellsOf(fixes).length, 'value');
    return { tone: 'success', title: `${DONE[first.kind]} ${values}` };
  };
}
