import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Edit, Row, Table } from '../protocol';
import { TextCell } from './text-cell';
import { ROW_HEIGHT, useVisibleRows } from './use-visible-rows';

interface Props {
  modes: Table['modes'];
  rows: Row[];
  onEdit(edit: Edit): void;
}

export function VariableTable({ modes, rows, onEdit }: Props): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const visible = useVisibleRows(scroller, rows.length);
  const style = {
    '--modes': modes.length,
    '--row-height': `${ROW_HEIGHT}px`,
    height: (rows.length + 1) * ROW_HEIGHT,
  };
  return (
    <div class="scroller" ref={scroller}>
      <div
        role="table"
        aria-label="Simulated variables"
        aria-rowcount={rows.length + 1}
        style={style}
      >
        <div role="row" class="head" aria-rowindex={1}>
          <div role="columnheader">Name</div>
          {modes.map(({ modeId, name }) => (
            <div role="columnheader" key={modeId}>
              {name}
            </div>
          ))}
          <div role="columnheader" aria-label="Delete" />
        </div>
        <div style={{ height: visible[0]?.start ?? 0 }} />
        {visible.map(({ index }) => {
          const row = rows[index];
          return (
            row && (
              <VariableRow key={row.id} {...{ row, index, modes, onEdit }} />
            )
          );
        })}
      </div>
    </div>
  );
}

interface RowProps extends Omit<Props, 'rows'> {
  row: Row;
  index: number;
}

function VariableRow({ row, index, modes, onEdit }: RowProps): JSX.Element {
  const { id } = row;
  return (
    <div role="row" aria-rowindex={index + 2}>
      <div role="cell">
        <TextCell
          label={`Name of ${row.name}`}
          text={row.name}
          onCommit={(name) => onEdit({ kind: 'rename', id, name })}
        />
        <span class="type">{row.type.toLowerCase()}</span>
      </div>
      {modes.map(({ modeId, name }, column) => {
        const { text = '', isAlias, swatch } = row.cells[column] ?? {};
        return (
          <div role="cell" key={modeId} class={isAlias ? 'alias' : undefined}>
            {swatch && <span class="swatch" style={{ '--color': swatch }} />}
            <TextCell
              label={`${row.name} in ${name}`}
              text={text}
              onCommit={(text) =>
                onEdit({ kind: 'setValue', id, modeId, text })
              }
            />
          </div>
        );
      })}
      <div role="cell">
        <button
          class="quiet"
          aria-label={`Delete ${row.name}`}
          onClick={() => onEdit({ kind: 'delete', id })}
        >
          ×
        </button>
      </div>
    </div>
  );
}
