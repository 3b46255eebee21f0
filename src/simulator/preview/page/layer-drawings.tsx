import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Drawing, Layers } from '../layer-protocol';
import type { Selecting } from './layer-list';

export function LayerDrawings({
  layers: { drawings, isCut },
  ...selecting
}: Selecting & { layers: Layers }): JSX.Element {
  const canvas = useRef<HTMLDivElement>(null);
  const [firstId] = selecting.selected;
  useLayoutEffect(() => {
    canvas.current
      ?.querySelector('.selected')
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [firstId]);

  return (
    <div
      class="canvas"
      ref={canvas}
      onClick={() => selecting.onSelect(undefined)}
    >
      {drawings.length === 0 && <p class="empty">This page has no layers.</p>}
      {drawings.map((drawing) => (
        <figure key={drawing.id}>
          <figcaption class="hint">{drawing.name}</figcaption>
          <Box drawing={drawing} {...selecting} />
        </figure>
      ))}
      {isCut && <p class="hint">The other layers are listed but not drawn.</p>}
    </div>
  );
}

function Box({
  drawing: { id, css, spans, children },
  ...selecting
}: Selecting & { drawing: Drawing }): JSX.Element {
  return (
    <div
      class={selecting.selected.has(id) ? 'box selected' : 'box'}
      data-layer={id}
      style={css}
      onClick={(event) => {
        event.stopPropagation();
        selecting.onSelect(id, event.shiftKey);
      }}
    >
      {spans.map((span, index) => (
        <span key={index} style={span.css}>
          {span.text}
        </span>
      ))}
      {children.map((child) => (
        <Box key={child.id} drawing={child} {...selecting} />
      ))}
    </div>
  );
}
