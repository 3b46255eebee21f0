import {
  ExpressionFault,
  inOneUnit,
  quantity,
  type Quantity,
  type UnitRules,
} from './quantity';

type Apply = (...values: number[]) => number;

/** The strategies of CSS's `round()`. */
export const ROUNDINGS = new Map<string, Apply>([
  ['nearest', Math.round],
  ['up', Math.ceil],
  ['down', Math.floor],
  ['to-zero', Math.trunc],
]);

/** Without it, 0.3 / 0.1 would round down to 2. */
const steps = (value: number, step: number): number =>
  Number((value / step).toPrecision(12));

/** Their arguments and their result have one unit. */
const MEASURED = new Map<string, Apply>([
  ...(['abs', 'ceil', 'floor', 'trunc', 'min', 'max'] as const).map(
    (name) => [name, Math[name]] as const,
  ),
  ['calc', (value, extra?: number) => (extra === undefined ? value : NaN)],
  ['clamp', (least, value, most) => Math.max(least, Math.min(value, most))],
  ['mod', (value, step) => value - step * Math.floor(steps(value, step))],
  ['rem', (value, step) => value - step * Math.trunc(steps(value, step))],
]);

/** Their further arguments are plain numbers. */
const NUMERIC = new Map<string, Apply>([
  ...(['pow', 'sqrt', 'exp', 'sin', 'cos', 'tan'] as const).map(
    (name) => [name, Math[name]] as const,
  ),
  ['log', (value, base = Math.E) => Math.log(value) / Math.log(base)],
  [
    'roundto',
    (value, digits = 0) => Math.round(value * 10 ** digits) / 10 ** digits,
  ],
]);

export function isMathFunction(name: string): boolean {
  return MEASURED.has(name) || NUMERIC.has(name) || /^(round|sign)$/.test(name);
}

export function callMath(
  name: string,
  given: readonly Quantity[],
  rules: UnitRules,
  rounding: Apply = Math.round,
): Quantity {
  const [first] = given;
  if (!first) throw new ExpressionFault(`${name}() needs a number`);
  if (name === 'sign') return quantity(Math.sign(first.value));
  const numeric = NUMERIC.get(name);
  if (numeric) {
    const isAngle = /^(deg|g?rad|turn)$/.test(first.unit);
    if (isAngle || (first.unit && !rules.isLenient))
      throw new ExpressionFault(`${name}() takes no ${first.unit}`);
    return { ...first, value: numeric(...given.map(({ value }) => value)) };
  }
  const round: Apply = (value, step = 1) =>
    rounding(steps(value, Math.abs(step))) * Math.abs(step);
  return inOneUnit(given, rules, MEASURED.get(name) ?? round);
}
