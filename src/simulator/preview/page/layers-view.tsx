import type { JSX } from 'preact';
import type { Inspection, Layers } from '../layer-protocol';
import type { PageMessage } from '../protocol';
import { Inspector } from './inspector';
import { LayerDrawings } from './layer-drawings';
import { LayerList } from './layer-list';

interface Props {
  layers: Layers;
  inspection: Inspection;
  send(message: PageMessage): void;
}

/** The simulated file's pages and layers, as a designer would see them. */
export function LayersView({ layers, inspection, send }: Props): JSX.Element {
  const selected = new Set(inspection.selectedIds);
  function onSelect(id: string | undefined, extend = false): void {
    const ids = new Set(extend ? selected : []);
    if (id !== undefined && !ids.delete(id)) ids.add(id);
    send({ type: 'selectLayers', ids: [...ids] });
  }

  return (
    <div class="columns">
      <div class="side">
        <nav aria-label="Pages">
          {layers.pages.map(({ id, name }) => (
            <button
              key={id}
              class="quiet"
              aria-current={id === layers.pageId}
              onClick={() => send({ type: 'showPage', id })}
            >
              <span>{name}</span>
            </button>
          ))}
        </nav>
        <LayerList
          key={layers.pageId}
          rows={layers.rows}
          {...{ selected, onSelect }}
        />
      </div>
      <div class="stage">
        <LayerDrawings {...{ layers, selected, onSelect }} />
        <Inspector
          inspection={inspection}
          onEdit={(edit) => send({ type: 'edit', edit })}
        />
      </div>
    </div>
  );
}
