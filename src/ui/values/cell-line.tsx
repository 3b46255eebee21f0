import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { takesRepo, type Cell } from '../../core/sync/compare/cell';
import type { Side } from '../../core/sync/desired/choices';
import type { ShownValue } from '../../core/figma/file/show-value';
import { cellLabel } from './cell-label';
import styles from './cell-line.module.css';
import { ValueChip } from './value-chip';

interface Props {
  cell: Cell;
  label?: string;
  show(side: Side | 'base'): ShownValue | undefined;
  /** Without it, a change made in Figma is only shown. */
  onSide?(side: Side): void;
}

/** Whether Figma changed the cell, so that the user has a side to pick. */
export function hasSides(cell: Cell): boolean {
  return cell.state === 'conflict' || cell.state === 'figma';
}

/** One compared thing: its value, its before and after, or its sides. */
export function CellLine(props: Props): JSX.Element {
  const { cell, label = cellLabel(cell) } = props;
  return (
    <div class={styles.line}>
      <span class={`quiet clipped ${styles.label}`} title={label}>
        {label}
      </span>
      {hasSides(cell) ? (
        <Sides {...props} label={label} />
      ) : (
        <Change {...props} />
      )}
    </div>
  );
}

export function Change(props: Pick<Props, 'cell' | 'show'>): JSX.Element {
  const { cell, show } = props;
  const before = takesRepo(cell) ? show('figma') : undefined;
  return (
    <span class={styles.change}>
      {before && (
        <>
          <ValueChip value={before} />
          <span class="quiet" role="img" aria-label="becomes">
            →
          </span>
        </>
      )}
      <ValueChip value={show('repo')} absent="no value of its own" />
    </span>
  );
}

const SIDE_WORDS = { repo: 'Use repo', figma: 'Keep Figma' };

function Sides({ cell, label, show, onSide }: Props): JSX.Element {
  const group = useId();
  if (!onSide) {
    return (
      <span class={styles.change}>
        <ValueChip value={show('figma')} />
        <span class="quiet">set in Figma</span>
      </span>
    );
  }
  const picked = cell.side ?? (cell.state === 'figma' ? 'figma' : undefined);
  return (
    <div class={styles.sides} role="radiogroup" aria-label={label}>
      {cell.state === 'conflict' && (
        <div>
          <span class={styles.base}>Last sync</span>
          <ValueChip value={show('base')} />
        </div>
      )}
      {(['repo', 'figma'] as const).map((side) => (
        <label key={side}>
          <span class={styles.side}>
            <input
              type="radio"
              name={group}
              checked={picked === side}
              onChange={() => onSide(side)}
            />
            {SIDE_WORDS[side]}
          </span>
          <ValueChip value={show(side)} />
        </label>
      ))}
    </div>
  );
}
