import type { JSX } from 'preact';
import type {
  DriftRow,
  PullDifference,
} from '../../../core/features/drift/drift';
import type { ShownValue } from '../../../core/figma/file/show-value';
import type { Plan } from '../../../core/sync/plan/plan';
import { showCell } from '../../../core/sync/plan/show-cell';
import { cellLabel } from '../../values/cell-label';
import { ValueChip } from '../../values/value-chip';
import styles from './rows.module.css';

const SIDE_WORDS = { base: 'Last sync', repo: 'Repo', figma: 'Figma' };
const FOLDED_VALUES = 3;

interface Props {
  row: DriftRow;
  plan: Plan;
  open: boolean;
}

type Line = [string, ShownValue | undefined];

/** The repo's side is given only where it too differs from Figma. */
function pullLines({ row, plan }: Props, pull: PullDifference): Line[] {
  const { cell } = pull.row;
  const shown = (side: 'repo' | 'figma'): ShownValue | undefined =>
    cell.field === 'existence'
      ? { text: cell[side] ? 'present' : 'absent', alias: false }
      : showCell(pull.plan, pull.row, cell, side);
  const hasRepo = row.cell !== cell && cell.field !== 'existence';
  const repo: Line = [SIDE_WORDS.repo, showCell(plan, row, row.cell, 'repo')];
  return [
    ...(hasRepo ? [repo] : []),
    ['In review', shown('repo')],
    [SIDE_WORDS.figma, shown('figma')],
  ];
}

function linesOf({ row, plan, open }: Props): Line[] {
  if (row.inPull) return pullLines({ row, plan, open }, row.inPull);
  if (row.values && row.side !== 'both') {
    return row.values
      .slice(0, open ? undefined : FOLDED_VALUES)
      .map((cell) => [
        cellLabel(cell),
        showCell(plan, row, cell, cell.figma === undefined ? 'repo' : 'figma'),
      ]);
  }
  // Its tag says all there is: a side that never had it has not "deleted" it.
  if (row.cell.field === 'existence' && row.kind.startsWith('only-in'))
    return [];
  // Unless both moved, the last sync only repeats the side that stayed.
  const withBase = row.cell.base !== undefined && (open || row.side === 'both');
  return (['base', 'repo', 'figma'] as const)
    .filter((side) => side !== 'base' || withBase)
    .map((side) => [SIDE_WORDS[side], showCell(plan, row, row.cell, side)]);
}

/** What each side has; for something that only one side has, its values there. */
export function RowValues(props: Props): JSX.Element {
  return (
    <dl class={styles.values}>
      {linesOf(props).map(([label, value]) => (
        <div key={label}>
          <dt class="quiet">{label}</dt>
          <dd>
            <ValueChip value={value} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
