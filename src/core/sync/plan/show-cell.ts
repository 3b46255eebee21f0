import type { Cell } from '../compare/cell';
import { showValue, type ShownValue } from '../../figma/file/show-value';
import type { Plan, PlanRow } from './plan';

/** One side of a cell as text and swatch; undefined where that side has nothing. */
export function showCell(
  plan: Pick<Plan, 'graphs'>,
  row: Pick<PlanRow, 'variableId' | 'type'>,
  cell: Cell,
  side: 'base' | 'repo' | 'figma',
): ShownValue | undefined {
  const value = (side === 'repo' ? cell.merged : undefined) ?? cell[side];
  if (value === undefined) return undefined;
  if (Array.isArray(value)) {
    return { text: value.join(', ') || 'none', alias: false };
  }
  if (cell.field === 'existence') {
    return { text: value ? 'present' : 'deleted', alias: false };
  }
  const graph = side === 'repo' ? plan.graphs.repo : plan.graphs.figma;
  const home = plan.graphs.repo.variables.get(row.variableId ?? '');
  const modes = home ? { [home.collectionId]: cell.modeId } : {};
  const shown = showValue(graph, value, modes);
  const seconds = row.type === 'TIMING' && typeof value === 'number';
  return seconds ? { ...shown, text: `${shown.text} s` } : shown;
}
