import { DEFAULT_CONFIG } from '../config/config';
import { scaled } from '../data/decimals';
import type { TokenValue } from './token-value';

/** A browser's own font size, which the root's is relative to. */
const BROWSER_SIZE = DEFAULT_CONFIG.remBase;

const PIXELS_PER = new Map([
  ['px', 1],
  ['%', BROWSER_SIZE / 100],
  ['em', BROWSER_SIZE],
  ['rem', BROWSER_SIZE],
]);

/** The pixels in a rem when the root's font size is this value, if that is a fixed number. */
export function remBaseOf(size: TokenValue | undefined): number | undefined {
  if (size?.kind !== 'dimension' && size?.kind !== 'number') return undefined;
  const unit = size.kind === 'dimension' ? size.unit : 'px';
  const pixels = scaled(size.value, PIXELS_PER.get(unit) ?? NaN);
  return pixels > 0 ? pixels : undefined;
}

/** The value with pixels for its rems. The base is asked for only if there are any. */
export function withoutRems(
  value: TokenValue,
  remBase: () => number,
): TokenValue {
  switch (value.kind) {
    case 'dimension':
      return value.unit === 'rem'
        ? { ...value, value: scaled(value.value, remBase()), unit: 'px' }
        : value;
    case 'list':
      return {
        ...value,
        items: value.items.map((item) => withoutRems(item, remBase)),
      };
    case 'composite': {
      const parts = Object.entries(value.parts).map(([name, part]) => [
        name,
        withoutRems(part, remBase),
      ]);
      return { ...value, parts: Object.fromEntries(parts) };
    }
    default:
      return value;
  }
}
