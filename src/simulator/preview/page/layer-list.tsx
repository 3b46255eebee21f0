import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { LayerRow } from '../layer-protocol';
import { ROW_HEIGHT, useVisibleRows } from './use-visible-rows';

export interface Selecting {
  selected: Set<string>;
  /** With no id, selects nothing. `extend` adds to or takes from the selection. */
  onSelect(id: string | undefined, extend?: boolean): void;
}

const INDENT = 12;

const ICONS: Record<string, string> = {
  FRAME: '#',
  GROUP: '⬚',
  COMPONENT: '❖',
  INSTANCE: '◇',
  RECTANGLE: '□',
  ELLIPSE: '○',
  TEXT: 'T',
};

export function LayerList({
  rows,
  selected,
  onSelect,
}: Selecting & { rows: LayerRow[] }): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const visible = useVisibleRows(scroller, rows.length);
  const [firstId] = selected;

  // The plugin may select a layer whose row is far out of view.
  useLayoutEffect(() => {
    const view = scroller.current;
    const top = rows.findIndex(({ id }) => id === firstId) * ROW_HEIGHT;
    if (!view || top < 0) return;
    const lowest = top + ROW_HEIGHT - view.clientHeight;
    view.scrollTop = Math.min(top, Math.max(view.scrollTop, lowest));
  }, [firstId]);

  return (
    <div class="scroller" ref={scroller}>
      <div
        role="tree"
        aria-label="Layers"
        aria-multiselectable
        style={{ height: rows.length * ROW_HEIGHT }}
      >
        <div style={{ height: visible[0]?.start ?? 0 }} />
        {visible
          .flatMap(({ index }) => rows[index] ?? [])
          .map((row) => (
            <button
              key={row.id}
              role="treeitem"
              class={row.visible ? 'quiet' : 'quiet hint'}
              title={`${row.name} (${row.type.toLowerCase()})`}
              aria-label={row.name}
              aria-level={row.depth + 1}
              aria-selected={selected.has(row.id)}
              style={{
                height: ROW_HEIGHT,
                paddingLeft: 4 + row.depth * INDENT,
              }}
              onClick={({ shiftKey }) => onSelect(row.id, shiftKey)}
            >
              <span class="icon">{ICONS[row.type]}</span>
              <span class="name">{row.name}</span>
              <span class="type">
                {[...row.modes, ...(row.visible ? [] : ['hidden'])].join(', ')}
              </span>
            </button>
          ))}
      </div>
    </div>
  );
}
