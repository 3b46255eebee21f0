import { withoutNoise } from '../data/decimals';

/** An angle in CSS points up at 0 and turns clockwise. */
const SIDES = new Map([
  ['top', 0],
  ['right', 90],
  ['bottom', 180],
  ['left', 270],
]);

const DEGREES_IN = new Map([
  ['deg', 1],
  ['grad', 0.9],
  ['rad', 180 / Math.PI],
  ['turn', 360],
]);

/** What a CSS gradient has when it names no direction. */
export const TOP_TO_BOTTOM = '180deg';

export function angleDirection(degrees: number): string {
  return `${withoutNoise(((degrees % 360) + 360) % 360)}deg`;
}

/**
 * A CSS direction in the one spelling that tokens hold: degrees from 0 up to
 * 360, or a corner such as "to top right", whose angle depends on the box.
 */
export function directionIn(text: string): string | undefined {
  const [first = '', ...sides] = text.trim().toLowerCase().split(/\s+/);
  if (first !== 'to') {
    if (sides.length > 0) return undefined;
    const [, amount, unit = ''] = /^(.*[\d.])([a-z]*)$/.exec(first) ?? [];
    const factor = Number(amount) === 0 && !unit ? 1 : DEGREES_IN.get(unit);
    const degrees = Number(amount) * (factor ?? NaN);
    return Number.isFinite(degrees) ? angleDirection(degrees) : undefined;
  }
  const degrees = SIDES.get(sides.join(' '));
  if (degrees !== undefined) return angleDirection(degrees);
  const vertical = sides.find((side) => side === 'top' || side === 'bottom');
  const horizontal = sides.find((side) => side === 'left' || side === 'right');
  const isCorner = sides.length === 2 && vertical && horizontal;
  return isCorner ? `to ${vertical} ${horizontal}` : undefined;
}
