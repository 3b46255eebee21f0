import type { JSX } from 'preact';
import type { CellAddress } from '../../../core/audit/coverage/audit';
import { CellValue } from '../cells/cell-value';
import type { Coverage } from '../cells/coverage';
import styles from '../cells/rows.module.css';

const MOST_SHOWN = 3;

interface Props {
  coverage: Coverage;
  cells: readonly CellAddress[];
}

/** What the cells of one variable show now. Draws nothing for several variables. */
export function ModeValues({ coverage, cells }: Props): JSX.Element | null {
  const variableId = cells[0]?.variableId;
  if (!variableId || cells.some((address) => address.variableId !== variableId))
    return null;
  const placed = coverage.place(cells);
  return (
    <div class={styles.line}>
      {placed.slice(0, MOST_SHOWN).map(({ variable, mode, cell }) => (
        <span key={mode.id} class={styles.pair}>
          <span class="quiet">{mode.name}</span>
          <CellValue
            graph={coverage.audit.graph}
            variable={variable}
            cell={cell}
          />
        </span>
      ))}
      {placed.length > MOST_SHOWN && (
        <span class="quiet">and {placed.length - MOST_SHOWN} more</span>
      )}
    </div>
  );
}
