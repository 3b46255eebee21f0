import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Table, View } from '../protocol';
import { LayersView } from './layers-view';
import type { PreviewState } from './use-preview';
import { VariablesView } from './variables-view';

interface Props {
  table: Table;
  preview: PreviewState;
}

const VIEWS: [View, string][] = [
  ['variables', 'Variables'],
  ['layers', 'Layers'],
];

/** The simulated file, as its variables or as its layers. */
export function FileWindow({ table, preview }: Props): JSX.Element {
  const [view, setView] = useState<View>('variables');
  const [filter, setFilter] = useState('');
  const { layers, inspection, send } = preview;
  const { writes } = table;

  return (
    <section class="window file" aria-label="Simulated file">
      <div class="bar">
        <div class="views" role="group" aria-label="View">
          {VIEWS.map(([id, label]) => (
            <button
              key={id}
              class="quiet"
              aria-pressed={id === view}
              onClick={() => {
                setView(id);
                send({ type: 'view', view: id });
              }}
            >
              {label}
            </button>
          ))}
        </div>
        <span class="hint">
          {writes} {writes === 1 ? 'write' : 'writes'} by the plugin
        </span>
        {view === 'variables' && (
          <input
            type="search"
            aria-label="Filter variables"
            placeholder="Filter"
            value={filter}
            onInput={({ currentTarget }) => setFilter(currentTarget.value)}
          />
        )}
        <button
          disabled={!table.canUndo}
          onClick={() => send({ type: 'edit', edit: { kind: 'undo' } })}
        >
          Undo
        </button>
      </div>
      {view === 'variables' && <VariablesView {...{ table, filter, send }} />}
      {view === 'layers' && layers && inspection && (
        <LayersView {...{ layers, inspection, send }} />
      )}
    </section>
  );
}
