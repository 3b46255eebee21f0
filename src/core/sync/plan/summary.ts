import type { PlanRow, StructureSummary, Summary } from './plan';
import { isPending, type Step } from '../../figma/file/step';

/** Counts variables. One whose token is gone counts only if it is removed. */
export function summarize(rows: readonly PlanRow[]): Summary {
  const summary: Summary = {
    created: 0,
    updated: 0,
    renamed: 0,
    removed: 0,
    unchanged: 0,
    skipped: 0,
    conflicts: 0,
  };
  for (const { status, ticked, variableId = '' } of rows) {
    if (status === 'conflict') summary.conflicts++;
    else if (status === 'unchanged' || status === 'kept') summary.unchanged++;
    else if (status === 'removed') summary.removed += Number(ticked);
    else if (status === 'left-out' || !ticked) summary.skipped++;
    else if (status === 'new') summary.created++;
    else if (status === 'renamed') summary.renamed++;
    else if (status === 'changed') summary.updated++;
    else {
      // A move writes the old variable too, and may return to an earlier one.
      summary[isPending(variableId) ? 'created' : 'updated']++;
      summary.updated++;
    }
  }
  return summary;
}

export function summarizeStructure(steps: readonly Step[]): StructureSummary {
  const count = (op: Step['op']): number =>
    steps.filter((step) => step.op === op).length;
  const added = count('create-collection');
  return {
    collections: {
      added,
      renamed: count('rename-collection'),
      removed: count('remove-collection'),
    },
    modes: {
      added: added + count('add-mode'),
      renamed: count('rename-mode'),
      removed: count('remove-mode'),
    },
  };
}
