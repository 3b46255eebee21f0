const PAGE = 10;

export const SIDEWAYS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
};

/** The row that a key leads to; undefined for a key that does not move. */
export function rowAfterKey(
  key: string,
  index: number,
  count: number,
): number | undefined {
  const targets: Record<string, number> = {
    ArrowDown: index + 1,
    ArrowUp: index - 1,
    PageDown: index + PAGE,
    PageUp: index - PAGE,
    Home: 0,
    End: count - 1,
  };
  const target = targets[key];
  if (target === undefined) return undefined;
  return Math.max(0, Math.min(count - 1, target));
}

/** By key pressed on a row itself, the control in it that is clicked. */
export const ROW_SHORTCUTS: Record<string, string> = {
  ' ': '[type=checkbox], [aria-pressed]',
  Enter: '[aria-expanded], [aria-pressed], [data-primary]',
  ArrowRight: '[aria-expanded=false]',
  ArrowLeft: '[aria-expanded=true]',
};

/** Controls that have their own use for the arrow keys. */
export const OWNS_ARROWS = 'select, textarea, input:not([type=checkbox])';
