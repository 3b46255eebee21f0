import type { VariableValue } from '../../figma/file/variable-value';
import type { Side } from '../desired/choices';

export type CellField =
  | 'existence'
  | 'type'
  | 'name'
  | 'value'
  | 'description'
  | 'scopes'
  | 'codeSyntax'
  | 'hidden'
  | 'fallback';

/**
 * - `same`: neither side changed since the last sync.
 * - `repo`, `figma`: that side alone changed.
 * - `alike`: both changed to the same thing, or agree and were never synced.
 * - `conflict`: both changed, differently.
 * - `adopt`: they differ and were never synced.
 */
export type CellState =
  'same' | 'repo' | 'figma' | 'alike' | 'conflict' | 'adopt';

/** Undefined where that side has no value of its own. */
export type CellValue = VariableValue | string[] | undefined;

/** One thing about a variable, a collection or a mode, compared three ways. */
export interface Cell<T extends CellValue = CellValue> {
  /** Unique in the comparison, and stable while the choices change. */
  key: string;
  field: CellField;
  /** The mode's name for a value, the platform for code syntax. */
  label?: string;
  modeId?: string;
  state: CellState;
  base: T;
  repo: T;
  figma: T;
  /** What a push writes instead of `repo`: a style with what the designer changed on another side of it. */
  merged?: VariableValue;
  /** The user's choice, where there is one to make. */
  side?: Side;
  /** It waits for a later push. */
  held?: true;
  /** The token is silent now, so `repo` is what a variable has by default. */
  isWithdrawn?: true;
}

export interface Sides<T> {
  base: T;
  repo: T;
  figma: T;
}

export function threeWay<T>(
  { base, repo, figma }: Sides<T>,
  synced: boolean,
  same: (a: T, b: T) => boolean,
): CellState {
  if (same(repo, figma)) return synced && same(base, repo) ? 'same' : 'alike';
  if (!synced) return 'adopt';
  if (same(base, repo)) return 'figma';
  return same(base, figma) ? 'repo' : 'conflict';
}

/** Records the user's choice on a cell that has one to make. */
export function withSide<C extends Cell>(
  cell: C,
  sides: ReadonlyMap<string, Side> | undefined,
): C {
  if (!sides || !['conflict', 'figma', 'adopt'].includes(cell.state))
    return cell;
  const side = sides.get(cell.key);
  return side ? { ...cell, side } : cell;
}

/** Whether a push writes the repo's side of this cell into Figma. */
export function takesRepo(cell: Cell): boolean {
  if (cell.held) return false;
  return cell.side
    ? cell.side === 'repo'
    : cell.state === 'repo' || cell.state === 'adopt';
}

export function isOpenConflict(cell: Cell): boolean {
  return cell.state === 'conflict' && !cell.side;
}

/** Whether a push leaves the cell's base where it is. */
export function keepsBase(cell: Cell): boolean {
  return cell.held === true || isOpenConflict(cell);
}

/** What the ledger holds after a push. */
export function nextBase<T extends CellValue>(cell: Cell<T>): T {
  return keepsBase(cell) ? cell.base : cell.repo;
}
