import type {
  AuditCell,
  AuditCollection,
  AuditMode,
  AuditVariable,
} from '../../../core/audit/coverage/audit';
import { searchWords } from '../../list/search-words';
import { showNumber } from '../../wording/count-of';

export type StateFilter = 'all' | 'broken' | AuditCell['state'];

export interface MatrixFilter {
  state: StateFilter;
  query: string;
  /** Only this mode's cells are looked at. */
  modeId?: string;
}

const WORDS: [StateFilter, string][] = [
  ['all', 'All'],
  ['missing', 'Missing'],
  ['broken', 'Broken'],
  ['fallback', 'Fallback'],
  ['unconfirmed', 'Unconfirmed'],
  ['explicit', 'Set'],
];

export function cellPasses(
  cell: AuditCell,
  { state, modeId }: MatrixFilter,
): boolean {
  if (modeId !== undefined && cell.modeId !== modeId) return false;
  if (state === 'broken') return cell.broken === true;
  return state === 'all' || cell.state === state;
}

export function filterVariables(
  { variables }: AuditCollection,
  filter: MatrixFilter,
): AuditVariable[] {
  const words = searchWords(filter.query);
  return variables.filter(
    ({ name, cells }) =>
      words.every((word) => word.test(name)) &&
      cells.some((cell) => cellPasses(cell, filter)),
  );
}

export function stateOptions(
  collection: AuditCollection,
  filter: MatrixFilter,
): { value: StateFilter; text: string }[] {
  return WORDS.map(([state, word]) => {
    const { length } = filterVariables(collection, { ...filter, state });
    return { value: state, text: `${word} (${showNumber(length)})` };
  });
}

/** Rounded down, so that 100% is only said of a mode with nothing left to do. */
export function modeFigure({ counts }: AuditMode): string {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const percent = total > 0 ? Math.floor((100 * counts.explicit) / total) : 100;
  const missing =
    counts.missing > 0 ? `, ${showNumber(counts.missing)} missing` : '';
  return `${percent}% set${missing}`;
}
