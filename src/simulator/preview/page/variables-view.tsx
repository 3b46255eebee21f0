import type { JSX } from 'preact';
import type { Edit, PageMessage, Table } from '../protocol';
import { AddForm } from './add-form';
import { VariableTable } from './variable-table';

interface Props {
  table: Table;
  filter: string;
  send(message: PageMessage): void;
}

/** The simulated file's variables, as a designer would edit them. */
export function VariablesView({ table, filter, send }: Props): JSX.Element {
  const { collections, selectedId, modes } = table;
  const edit = (edit: Edit): void => send({ type: 'edit', edit });
  const wanted = filter.toLowerCase();
  const rows = table.rows.filter(({ name }) =>
    name.toLowerCase().includes(wanted),
  );

  return (
    <>
      {collections.length === 0 ? (
        <p class="empty">
          No variables yet. Push tokens from the plugin, or add a collection
          below.
        </p>
      ) : (
        <div class="columns">
          <nav aria-label="Collections">
            {collections.map(({ id, name, size }) => (
              <button
                key={id}
                class="quiet"
                title={name}
                aria-current={id === selectedId}
                onClick={() => send({ type: 'select', collectionId: id })}
              >
                <span>{name}</span> <span class="hint">{size}</span>
              </button>
            ))}
          </nav>
          <VariableTable
            key={selectedId}
            modes={modes}
            rows={rows}
            onEdit={edit}
          />
        </div>
      )}
      <AddForm collectionId={selectedId} onEdit={edit} />
    </>
  );
}
