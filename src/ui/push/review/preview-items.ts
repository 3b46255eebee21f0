import { takesRepo, type Cell } from '../../../core/sync/compare/cell';
import type { Choices } from '../../../core/sync/desired/choices';
import { groupBy } from '../../../core/model/data/group-by';
import type {
  Plan,
  PlanCollection,
  PlanRow,
} from '../../../core/sync/plan/plan';
import { searchWords } from '../../list/search-words';
import { hasSides } from '../../values/cell-line';
import { conflictsOf } from './describe-plan';
import { mentions, passes, type RowFilter } from './row-filter';
import { hasConflict } from './row-status';

export interface GroupItem {
  key: string;
  name: string;
  /** Absent where only left-out or removed rows name the collection. */
  collection?: PlanCollection;
  /** The rows that pass the filter, even while the group is folded. */
  rows: PlanRow[];
}

export type PreviewItem = GroupItem | PlanRow;

export function isGroup(item: PreviewItem): item is GroupItem {
  return 'rows' in item;
}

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

const EMPTY_GROUPS: Partial<
  Record<RowFilter, (of: PlanCollection) => boolean>
> = {
  all: () => true,
  'to-review': hasNews,
  conflict: hasNews,
};

/** Each collection with the rows that pass the filter, conflicts first. */
export function previewGroups(
  plan: Plan,
  filter: RowFilter,
  choices: Choices,
): GroupItem[] {
  const byName = groupBy(
    plan.rows.filter((row) => passes(row, filter, choices)),
    (row) => row.collection,
  );
  const collections = new Map(
    plan.collections.map((collection) => [collection.name, collection]),
  );
  return [...new Set([...collections.keys(), ...byName.keys()])].flatMap(
    (name) => {
      const collection = collections.get(name);
      const members = byName.get(name) ?? [];
      const showsEmpty = collection && EMPTY_GROUPS[filter]?.(collection);
      if (members.length === 0 && !showsEmpty) return [];
      const byConflict = groupBy(members, hasConflict);
      const rows = (byConflict.get(true) ?? []).concat(
        byConflict.get(false) ?? [],
      );
      return { key: groupKey(name), name, collection, rows };
    },
  );
}

/** Runs at each key press, so it only drops rows from groups that are already made. */
export function searchGroups(groups: GroupItem[], query: string): GroupItem[] {
  const words = searchWords(query);
  if (words.length === 0) return groups;
  return groups.flatMap((group) => {
    const rows = group.rows.filter((row) =>
      words.every((word) => mentions(row, word)),
    );
    return rows.length > 0 ? { ...group, rows } : [];
  });
}

/** The preview as one flat list: each collection, then its rows. */
export function previewItems(
  groups: readonly GroupItem[],
  folded: ReadonlySet<string>,
): PreviewItem[] {
  const items: PreviewItem[] = [];
  for (const group of groups) {
    items.push(group);
    if (!folded.has(group.key)) for (const row of group.rows) items.push(row);
  }
  return items;
}

/** The conflicts of collections and modes, and of the rows that the groups show. */
export function shownConflicts(
  plan: Plan,
  groups: readonly GroupItem[],
): Cell[] {
  const leading = groups.flatMap(({ rows }) => {
    const end = rows.findIndex((row) => !hasConflict(row));
    return end < 0 ? rows : rows.slice(0, end);
  });
  return conflictsOf(plan, leading);
}
