import {
  defaultRangeExtractor,
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
  type Range,
  type VirtualizerOptions,
} from '@tanstack/virtual-core';
import type { RefObject } from 'preact';
import { useCallback, useLayoutEffect, useState } from 'preact/hooks';

interface Options {
  scroller: RefObject<HTMLElement>;
  count: number;
  /** Keep it stable: a new function lays out every row again. */
  getItemKey(index: number): string;
  estimate: number;
  /** Drawn even when out of view, so that it can hold the focus. */
  activeIndex: number;
  /** The height of a heading that stays over the rows. */
  inset?: number;
}

export function useVirtualizer(
  options: Options,
): Virtualizer<HTMLElement, HTMLElement> {
  const { scroller, count, getItemKey, estimate, activeIndex } = options;
  const [, redraw] = useState({});
  const rangeExtractor = useCallback(
    (range: Range) => {
      const indexes = new Set(defaultRangeExtractor(range)).add(activeIndex);
      return [...indexes].sort((a, b) => a - b);
    },
    [activeIndex],
  );
  const settings: VirtualizerOptions<HTMLElement, HTMLElement> = {
    count,
    getItemKey,
    rangeExtractor,
    overscan: 6,
    paddingStart: options.inset ?? 0,
    scrollPaddingStart: options.inset ?? 0,
    estimateSize: () => estimate,
    getScrollElement: () => scroller.current,
    scrollToFn: elementScroll,
    observeElementOffset,
    observeElementRect,
    onChange: () => redraw({}),
  };
  const [virtualizer] = useState(() => new Virtualizer(settings));
  virtualizer.setOptions(settings);
  useLayoutEffect(() => virtualizer._didMount(), [virtualizer]);
  useLayoutEffect(() => virtualizer._willUpdate());
  return virtualizer;
}
