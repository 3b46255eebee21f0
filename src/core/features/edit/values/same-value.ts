import { sameData } from '../../../model/data/same-data';
import { FONT_WEIGHTS } from '../../../model/tokens/font-weights';
import type { TokenValue } from '../../../model/tokens/token-value';
import { colorDistance, HALF_STEP } from './spell-color';

/** The unit that a unit converts to, and how many of those it is. */
export function baseUnit(unit: string, remBase: number): [string, number] {
  if (unit === 'rem') return ['px', remBase];
  if (unit === 'dp' || unit === 'sp') return ['px', 1];
  return unit === 'ms' ? ['s', 0.001] : [unit, 1];
}

function comparable(value: TokenValue, remBase: number): unknown {
  switch (value.kind) {
    case 'dimension':
    case 'duration': {
      const [unit, factor] = baseUnit(value.unit, remBase);
      return [unit, value.value * factor];
    }
    case 'fontWeight':
      return FONT_WEIGHTS.get(String(value.value)) ?? value.value;
    case 'fontFamily':
      return [value.value].flat();
    case 'number':
    case 'cubicBezier':
      return value.value;
    default:
      return value;
  }
}

/** Whether two values are one to Figma: colours to `step`, numbers as float32. */
export function sameValue(
  a: TokenValue | undefined,
  b: TokenValue | undefined,
  remBase: number,
  step = HALF_STEP,
): boolean {
  if (!a || !b) return a === b;
  const same = (x?: TokenValue, y?: TokenValue): boolean =>
    sameValue(x, y, remBase, step);
  if (a.kind === 'color' && b.kind === 'color') {
    return sameData(a, b) || colorDistance(a, b) <= step;
  }
  if (a.kind === 'composed' && b.kind === 'composed') {
    return same(a.color, b.color) && same(a.opacity, b.opacity);
  }
  if (a.kind === 'composite' && b.kind === 'composite') {
    const names = Object.keys({ ...a.parts, ...b.parts });
    return names.every((name) => same(a.parts[name], b.parts[name]));
  }
  if (a.kind === 'list' && b.kind === 'list') {
    return (
      a.items.length === b.items.length &&
      a.items.every((item, index) => same(item, b.items[index]))
    );
  }
  return sameData(
    comparable(a, remBase),
    comparable(b, remBase),
    (x, y) => Math.fround(x) === Math.fround(y),
  );
}
