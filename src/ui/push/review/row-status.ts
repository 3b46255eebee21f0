import { takesRepo } from '../../../core/sync/compare/cell';
import type { PlanRow, RowStatus } from '../../../core/sync/plan/plan';
import type { Tone } from '../../values/tag';

export const STATUSES: Record<RowStatus, { word: string; tone: Tone }> = {
  conflict: { word: 'Conflict', tone: 'error' },
  new: { word: 'New', tone: 'success' },
  changed: { word: 'Changed', tone: 'info' },
  renamed: { word: 'Renamed', tone: 'info' },
  moved: { word: 'Moved', tone: 'info' },
  removed: { word: 'Removed', tone: 'warning' },
  kept: { word: 'Kept as in Figma', tone: 'plain' },
  'left-out': { word: 'Left out', tone: 'warning' },
  unchanged: { word: 'Unchanged', tone: 'plain' },
};

const CHANGES: readonly RowStatus[] = ['new', 'changed', 'renamed', 'moved'];

/** An open conflict holds back its own cell only; the row's others are written. */
export function isPartChange({ status, cells }: PlanRow): boolean {
  return status === 'conflict' && cells.some(takesRepo);
}

/** Whether the row is written unless the user unticks it. */
export function isChange(row: PlanRow): boolean {
  return CHANGES.includes(row.status) || isPartChange(row);
}

/** Whether the row is a variable whose token is gone. */
export function isGone({ cells: [first] }: PlanRow): boolean {
  return first?.field === 'existence' && first.repo === false;
}

/** A removal that an alias holds back is left out, and can still be unticked. */
export function isTickable(row: PlanRow): boolean {
  if (isGone(row)) return row.status === 'removed' || row.status === 'left-out';
  return isChange(row);
}

export function hasConflict({ cells }: PlanRow): boolean {
  return cells.some(({ state }) => state === 'conflict');
}
