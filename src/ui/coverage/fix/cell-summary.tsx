import type { JSX } from 'preact';
import type { ValueGraph } from '../../../core/figma/file/value-graph';
import { Tag } from '../../values/tag';
import { VariableName } from '../../values/variable-name';
import { cellStatus } from '../cells/cell-status';
import { CellValue } from '../cells/cell-value';
import type { PlacedCell } from '../cells/coverage';
import styles from '../cells/rows.module.css';

interface Props {
  graph: ValueGraph;
  placed: PlacedCell;
}

/** A cell as it is now, before the fix. */
export function CellSummary({ graph, placed }: Props): JSX.Element {
  const { variable, mode, cell } = placed;
  const { word, tone } = cellStatus(cell);
  return (
    <div class={styles.line}>
      <span>
        <VariableName name={variable.name} />{' '}
        <span class="quiet">in {mode.name}</span>
      </span>
      <CellValue graph={graph} variable={variable} cell={cell} />
      <Tag tone={tone}>{word}</Tag>
    </div>
  );
}
