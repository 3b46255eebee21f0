import type { JSX } from 'preact';
import type {
  AuditMode,
  AuditVariable,
  CellAddress,
} from '../../../core/audit/coverage/audit';
import type { ValueGraph } from '../../../core/figma/file/value-graph';
import { Tag } from '../../values/tag';
import { VariableName } from '../../values/variable-name';
import { cellStatus, isSettled } from '../cells/cell-status';
import { CellValue } from '../cells/cell-value';
import styles from './matrix.module.css';

interface Props {
  graph: ValueGraph;
  variable: AuditVariable;
  modes: readonly AuditMode[];
  onFix(cells: readonly CellAddress[]): void;
}

export function MatrixRow(props: Props): JSX.Element {
  const { graph, variable, modes, onFix } = props;
  return (
    <div class={styles.row}>
      <p class={styles.name}>
        <span>
          <VariableName name={variable.name} />
        </span>
      </p>
      {variable.cells.map((cell, index) => {
        const { word, tone } = cellStatus(cell);
        const { modeId } = cell;
        return (
          <button
            key={modeId}
            class={styles.cell}
            title={cell.note}
            onClick={() => onFix([{ variableId: variable.id, modeId }])}
          >
            <span class="unseen">
              {variable.name} in {modes[index]?.name}:{' '}
            </span>
            <CellValue graph={graph} variable={variable} cell={cell} />
            {!isSettled(cell) && <Tag tone={tone}>{word}</Tag>}
          </button>
        );
      })}
    </div>
  );
}
