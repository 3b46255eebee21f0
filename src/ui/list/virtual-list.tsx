import type { ComponentChildren, JSX } from 'preact';
import { useCallback, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import {
  OWNS_ARROWS,
  ROW_SHORTCUTS,
  rowAfterKey,
  SIDEWAYS,
} from '../controls/list-keys';
import { useActiveRow } from './use-active-row';
import { useVirtualizer } from './use-virtualizer';
import styles from './virtual-list.module.css';

interface Props<Item> {
  label: string;
  items: readonly Item[];
  /** Define it outside the component: a new function lays out every row again. */
  keyOf(item: Item): string;
  /** A usual row's height in pixels. Real heights are measured. */
  estimate: number;
  /** Makes it a table: headings that stay in view, and a scroll sideways. */
  columns?: { headings: ComponentChildren; height: number; minWidth: number };
  children(item: Item): ComponentChildren;
}

/** What the arrow keys visit across a table's row: the row, then its cells. */
function stopsOf(row: HTMLElement): HTMLElement[] {
  return [row, ...row.querySelectorAll('button')];
}

/**
 * Draws only the rows in view. Arrow keys move between rows, Space ticks one,
 * Enter opens it, and Tab visits its controls and then leaves the list.
 */
export function VirtualList<Item>(props: Props<Item>): JSX.Element {
  const { label, items, keyOf, estimate, columns, children } = props;
  const scroller = useRef<HTMLDivElement>(null);
  /** Where the focus goes once the row that a key led to is drawn. */
  const wantedColumn = useRef<number>();
  const keys = useMemo(() => items.map(keyOf), [items, keyOf]);
  const [activeIndex, setActive] = useActiveRow(keys);
  const virtualizer = useVirtualizer({
    scroller,
    count: items.length,
    getItemKey: useCallback((index: number) => keys[index] ?? '', [keys]),
    estimate,
    activeIndex,
    inset: columns?.height,
  });

  useLayoutEffect(() => {
    const list = scroller.current;
    if (!list) return;
    const active = list.querySelector<HTMLElement>('[data-active=true]');
    const controls = list.querySelectorAll<HTMLElement>(
      '[role=listitem] :is(button, input, select)',
    );
    for (const control of controls) {
      control.tabIndex = active?.contains(control) ? 0 : -1;
    }
    const column = wantedColumn.current;
    if (active && column !== undefined)
      stopsOf(active)[column]?.focus({ preventScroll: true });
    wantedColumn.current = undefined;
  });

  function onKeyDown(event: JSX.TargetedKeyboardEvent<HTMLElement>): void {
    const { target, currentTarget: row, key } = event;
    if (target instanceof Element && target.matches(OWNS_ARROWS)) return;
    const shortcut = ROW_SHORTCUTS[key];
    if (shortcut && target === row) {
      event.preventDefault();
      row.querySelector<HTMLElement>(shortcut)?.click();
    }
    const column = columns
      ? stopsOf(row).findIndex((element) => element === target)
      : 0;
    const step = SIDEWAYS[key];
    if (columns && step) {
      event.preventDefault();
      stopsOf(row)[column + step]?.focus();
    }
    const next = rowAfterKey(key, activeIndex, items.length);
    if (next === undefined) return;
    event.preventDefault();
    if (next !== activeIndex) wantedColumn.current = column;
    setActive(next);
    virtualizer.scrollToIndex(next);
  }

  return (
    <div
      ref={scroller}
      class={`${styles.scroller} ${columns ? styles.table : ''}`}
    >
      {columns && (
        <div
          class={styles.headings}
          style={{
            height: columns.height,
            marginBottom: -columns.height,
            minWidth: columns.minWidth,
          }}
        >
          {columns.headings}
        </div>
      )}
      <div
        class={styles.rows}
        role="list"
        aria-label={label}
        style={{
          height: virtualizer.getTotalSize(),
          minWidth: columns?.minWidth,
        }}
      >
        {virtualizer.getVirtualItems().map(({ index, key, start }) => {
          const item = items[index];
          if (item === undefined) return null;
          return (
            <div
              key={key}
              ref={virtualizer.measureElement}
              role="listitem"
              aria-posinset={index + 1}
              aria-setsize={items.length}
              data-index={index}
              data-active={index === activeIndex}
              tabIndex={index === activeIndex ? 0 : -1}
              style={{ top: start }}
              onFocusIn={() => setActive(index)}
              onKeyDown={onKeyDown}
            >
              <RowContent item={item} draw={children} />
            </div>
          );
        })}
      </div>
    </div>
  );
}

/** Scrolling moves the rows that stay in view, and does not draw them again. */
function RowContent<Item>(props: {
  item: Item;
  draw(item: Item): ComponentChildren;
}): JSX.Element {
  const { item, draw } = props;
  return useMemo(() => <>{draw(item)}</>, [item, draw]);
}
