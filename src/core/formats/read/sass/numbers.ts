import { NotKnown, type SassNumber } from './sass-value';

/** Each unit that Sass converts, as a multiple of its kind's first. Not `rem`, which only a page knows. */
const SIZES = new Map<string, [string, number]>([
  ['in', ['px', 96]],
  ['pt', ['px', 96 / 72]],
  ['pc', ['px', 16]],
  ['cm', ['px', 96 / 2.54]],
  ['mm', ['px', 96 / 25.4]],
  ['s', ['ms', 1000]],
  ['turn', ['deg', 360]],
  ['rad', ['deg', 180 / Math.PI]],
  ['grad', ['deg', 0.9]],
]);

function sizeOf(unit: string): [string, number] {
  return SIZES.get(unit) ?? [unit, 1];
}

export function withValue({ units }: SassNumber, value: number): SassNumber {
  return { kind: 'number', value, units };
}

/** `power` is 1 to multiply, and -1 to divide. */
export function product(
  a: SassNumber,
  b: SassNumber,
  power: 1 | -1,
): SassNumber {
  const units = new Map(a.units);
  let value = power > 0 ? a.value * b.value : a.value / b.value;
  for (const [unit, own] of b.units) {
    const [kind, size] = sizeOf(unit);
    const kin =
      [...units.keys()].find((each) => sizeOf(each)[0] === kind) ?? unit;
    value *= (size / sizeOf(kin)[1]) ** (own * power);
    const sum = (units.get(kin) ?? 0) + own * power;
    if (sum === 0) units.delete(kin);
    else units.set(kin, sum);
  }
  return { kind: 'number', value, units };
}

export function areCompatible(a: SassNumber, b: SassNumber): boolean {
  return (
    a.units.size === 0 ||
    b.units.size === 0 ||
    product(a, b, -1).units.size === 0
  );
}

/** `b`'s value in the units of `a`. */
export function inUnitsOf(a: SassNumber, b: SassNumber): number {
  if (!areCompatible(a, b)) throw new NotKnown('its units do not go together');
  return a.units.size === 0 || b.units.size === 0
    ? b.value
    : product(b, withValue(a, 1), -1).value;
}

/** Adds, subtracts or takes a remainder. A bare number takes the other's unit. */
export function combined(
  a: SassNumber,
  b: SassNumber,
  apply: (a: number, b: number) => number,
): SassNumber {
  return withValue(a.units.size > 0 ? a : b, apply(a.value, inUnitsOf(a, b)));
}
