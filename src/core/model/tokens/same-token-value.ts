import { roundConverted, scaled } from '../data/decimals';
import { sameData } from '../data/same-data';
import { colorDistance, rgbOf } from './color-spaces';
import { familiesOf } from './font-stack';
import { FONT_WEIGHTS } from './font-weights';
import type { TokenValue } from './token-value';
import { baseUnit } from './units';

/** A simple value without its notation: in the units and to the digits that a push writes. */
function meaningOf(value: TokenValue, remBase: number): unknown {
  switch (value.kind) {
    case 'color': {
      const isExact = value.colorSpace === 'srgb';
      const channels = rgbOf(value).map((part) =>
        isExact ? part : roundConverted(part),
      );
      return ['color', ...channels, value.alpha];
    }
    case 'dimension':
    case 'duration': {
      const [unit, factor] = baseUnit(value.unit, remBase);
      return value.value === 0
        ? [value.kind]
        : [unit, scaled(value.value, factor)];
    }
    case 'fontWeight':
      return FONT_WEIGHTS.get(String(value.value)) ?? value.value;
    case 'fontFamily':
      return ['fonts', ...familiesOf(value.value)];
    case 'alias':
      return ['alias', value.path];
    case 'number':
      return value.value;
    default:
      return value;
  }
}

/** Equality of data whose numbers are float32, as Figma's are. */
export function sameAsFloats(a: unknown, b: unknown): boolean {
  return sameData(a, b, (x, y) => Math.fround(x) === Math.fround(y));
}

/**
 * Whether two values differ in notation at most: `1rem` and `16px`, `bold` and
 * 700. A push writes the same for both. What Figma cannot hold, such as a
 * fallback font, still counts. `colorStep` is how far apart colours may be.
 */
export function sameTokenValue(
  a: TokenValue | undefined,
  b: TokenValue | undefined,
  remBase: number,
  colorStep = 0,
): boolean {
  if (!a || !b) return a === b;
  const same = (x?: TokenValue, y?: TokenValue): boolean =>
    sameTokenValue(x, y, remBase, colorStep);
  if (
    a.kind === 'color' &&
    b.kind === 'color' &&
    colorDistance(a, b) < colorStep
  )
    return true;
  if (a.kind === 'composed' && b.kind === 'composed') {
    return same(a.color, b.color) && same(a.opacity, b.opacity);
  }
  if (a.kind === 'composite' && b.kind === 'composite') {
    const names = Object.keys({ ...a.parts, ...b.parts });
    return names.every((name) => same(a.parts[name], b.parts[name]));
  }
  if (a.kind === 'list' && b.kind === 'list') {
    return (
      a.direction === b.direction &&
      a.items.length === b.items.length &&
      a.items.every((item, index) => same(item, b.items[index]))
    );
  }
  return sameAsFloats(meaningOf(a, remBase), meaningOf(b, remBase));
}
