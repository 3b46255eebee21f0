import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
  type VirtualItem,
  type VirtualizerOptions,
} from '@tanstack/virtual-core';
import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

export const ROW_HEIGHT = 32;

/** The rows that are in or near the view of a scrolling element. */
export function useVisibleRows(
  scroller: RefObject<HTMLElement>,
  count: number,
): VirtualItem[] {
  const [, redraw] = useState({});
  const options: VirtualizerOptions<HTMLElement, Element> = {
    count,
    overscan: 10,
    estimateSize: () => ROW_HEIGHT,
    getScrollElement: () => scroller.current,
    observeElementRect,
    observeElementOffset,
    scrollToFn: elementScroll,
    onChange: () => redraw({}),
  };
  const [virtualizer] = useState(() => new Virtualizer(options));
  virtualizer.setOptions(options);
  useLayoutEffect(() => virtualizer._didMount(), []);
  useLayoutEffect(() => virtualizer._willUpdate());
  return virtualizer.getVirtualItems();
}
