import { takesRepo, type Cell } from '../../core/compare/cell';
import { groupBy } from '../../core/data/group-by';
import type { Plan, PlanCollection, PlanRow } from '../../core/plan/plan';
import { hasSides } from '../values/cell-line';
import { hasConflict } from './rows/row-status';

export interface GroupItem {
  kind: 'group';
  key: string;
  name: string;
  /** Absent where only left-out or removed rows name the collection. */
  collection?: PlanCollection;
  /** The rows that pass the filter, even while the group is folded. */
  rows: PlanRow[];
}

export type PreviewItem =
  GroupItem | { kind: 'row'; key: string; row: PlanRow };

export function groupKey(collection: string): string {
  return `group ${collection}`;
}

export function differs(cell: Cell | undefined): cell is Cell {
  return cell !== undefined && (takesRepo(cell) || hasSides(cell));
}

function hasNews({ nameCell, modes, fit }: PlanCollection): boolean {
  return (
    fit.kind !== 'all' ||
    differs(nameCell) ||
    modes.some(({ status, cell }) => status !== 'matched' || differs(cell))
  );
}

interface Shown {
  rows: readonly PlanRow[];
  /** Which collections appear although none of their rows does. */
  empty: 'all' | 'with-news' | 'none';
  folded: ReadonlySet<string>;
}

/** The preview as one flat list: each collection, then its rows, conflicts first. */
export function previewItems(plan: Plan, shown: Shown): PreviewItem[] {
  const groups = groupBy(shown.rows, (row) => row.collection);
  const collections = new Map(plan.collections.map((at) => [at.name, at]));
  const items: PreviewItem[] = [];
  for (const name of new Set([...collections.keys(), ...groups.keys()])) {
    const collection = collections.get(name);
    const rows = groups.get(name) ?? [];
    const news =
      shown.empty === 'with-news' && collection && hasNews(collection);
    if (rows.length === 0 && shown.empty !== 'all' && !news) continue;
    const key = groupKey(name);
    items.push({ kind: 'group', key, name, collection, rows });
    if (shown.folded.has(key)) continue;
    const byConflict = groupBy(rows, hasConflict);
    for (const conflict of [true, false]) {
      for (const row of byConflict.get(conflict) ?? []) {
        items.push({ kind: 'row', key: `row ${row.key}`, row });
      }
    }
  }
  return items;
}
