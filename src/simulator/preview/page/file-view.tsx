import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Edit, PageMessage, Table } from '../protocol';
import { AddForm } from './add-form';
import { VariableTable } from './variable-table';

interface Props {
  table: Table;
  send(message: PageMessage): void;
}

/** The simulated file's variables, as a designer would edit them. */
export function FileView({ table, send }: Props): JSX.Element {
  const [filter, setFilter] = useState('');
  const { collections, selectedId, modes, writes } = table;
  const edit = (edit: Edit): void => send({ type: 'edit', edit });
  const wanted = filter.toLowerCase();
  const rows = table.rows.filter(({ name }) =>
    name.toLowerCase().includes(wanted),
  );

  return (
    <section class="window file" aria-label="Simulated file">
      <div class="bar">
        <h2>Simulated variables</h2>
        <span class="hint">
          {writes} {writes === 1 ? 'write' : 'writes'} by the plugin
        </span>
        <input
          type="search"
          aria-label="Filter variables"
          placeholder="Filter"
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
        <button
          disabled={!table.canUndo}
          onClick={() => edit({ kind: 'undo' })}
        >
          Undo
        </button>
      </div>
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
    </section>
  );
}
