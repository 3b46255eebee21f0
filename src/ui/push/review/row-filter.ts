import type { Choices } from '../../../core/sync/desired/choices';
import type { PlanRow, RowStatus } from '../../../core/sync/plan/plan';
import { showNumber } from '../../wording/count-of';
import { hasConflict, isGone, STATUSES } from './row-status';

export type RowFilter = RowStatus | 'to-review' | 'all';

/** A choice changes a row's status, but must not take it from under the pointer. */
export function passes(
  row: PlanRow,
  filter: RowFilter,
  choices: Choices,
): boolean {
  if (filter === 'all' || filter === row.status) return true;
  switch (filter) {
    case 'to-review':
      return row.status !== 'unchanged' || hasConflict(row);
    case 'conflict':
      return hasConflict(row);
    case 'kept':
      return row.cells.some(({ state, side }) => state === 'figma' && side);
    case 'removed':
      return isGone(row);
    case 'new':
    case 'renamed':
      return choices.renames?.has(row.key) ?? false;
    default:
      return false;
  }
}

/** Whether a word occurs in the row's name, old name, token path or collection. */
export function mentions(row: PlanRow, word: RegExp): boolean {
  if (word.test(row.name) || word.test(row.path)) return true;
  if (word.test(row.collection)) return true;
  if (row.status !== 'renamed') return false;
  const old = row.cells.find(({ field }) => field === 'name')?.figma;
  return typeof old === 'string' && word.test(old);
}

/** The filters that have rows, and the current one. */
export function filterOptions(
  rows: readonly PlanRow[],
  current: RowFilter,
  choices: Choices,
): { value: RowFilter; text: string }[] {
  const statuses = Object.entries(STATUSES).map(
    ([status, { word }]): [RowFilter, string] => [status as RowStatus, word],
  );
  const filters: [RowFilter, string][] = [
    ['to-review', 'To review'],
    ['all', 'All'],
    ...statuses,
  ];
  return filters.flatMap(([value, word]) => {
    const { length } = rows.filter((row) => passes(row, value, choices));
    if (length === 0 && value !== current) return [];
    return [{ value, text: `${word} (${showNumber(length)})` }];
  });
}
