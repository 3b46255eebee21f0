import type { ColorSpace } from './token-value';

export interface ComponentRange {
  min: number;
  max: number;
  /** It goes round, so the top of the range is written as 0. */
  isHue?: true;
}

const FRACTION = { min: 0, max: 1 };
const PERCENT = { min: 0, max: 100 };
const AXIS = { min: -Infinity, max: Infinity };
const CHROMA = { min: 0, max: Infinity };
const HUE: ComponentRange = { min: 0, max: 360, isHue: true };

type Ranges = readonly [ComponentRange, ComponentRange, ComponentRange];

const FRACTIONS: Ranges = [FRACTION, FRACTION, FRACTION];

/** The range of each component, as DTCG 2025.10 gives it. */
export const COLOR_RANGES: Record<ColorSpace, Ranges> = {
  srgb: FRACTIONS,
  'srgb-linear': FRACTIONS,
  hsl: [HUE, PERCENT, PERCENT],
  hwb: [HUE, PERCENT, PERCENT],
  lab: [PERCENT, AXIS, AXIS],
  lch: [PERCENT, CHROMA, HUE],
  oklab: [FRACTION, AXIS, AXIS],
  oklch: [FRACTION, CHROMA, HUE],
  'display-p3': FRACTIONS,
  'a98-rgb': FRACTIONS,
  'prophoto-rgb': FRACTIONS,
  rec2020: FRACTIONS,
  'xyz-d65': FRACTIONS,
  'xyz-d50': FRACTIONS,
};

/** For example "a number from 0 to 100". */
export function describeRange({ min, max, isHue }: ComponentRange): string {
  if (isHue) return `a number from ${min} to less than ${max}`;
  if (max < Infinity) return `a number from ${min} to ${max}`;
  return min > -Infinity ? `a number of ${min} or more` : 'a number';
}
