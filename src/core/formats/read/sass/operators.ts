import { areCompatible, combined, inUnitsOf, product } from './numbers';
import {
  bool,
  cssText,
  keyOf,
  known,
  NotKnown,
  rounded,
  string,
  type SassNumber,
  type SassValue,
} from './sass-value';

const ON_NUMBERS = new Map<string, (a: SassNumber, b: SassNumber) => SassValue>(
  [
    ['+', (a, b) => combined(a, b, (x, y) => x + y)],
    ['-', (a, b) => combined(a, b, (x, y) => x - y)],
    ['%', (a, b) => combined(a, b, (x, y) => ((x % y) + y) % y)],
    ['*', (a, b) => product(a, b, 1)],
    ['/', (a, b) => product(a, b, -1)],
    ['<', (a, b) => bool(excess(a, b) < 0)],
    ['<=', (a, b) => bool(excess(a, b) <= 0)],
    ['>', (a, b) => bool(excess(a, b) > 0)],
    ['>=', (a, b) => bool(excess(a, b) >= 0)],
  ],
);

function excess(a: SassNumber, b: SassNumber): number {
  return rounded(a.value - inUnitsOf(a, b));
}

function areEqual(a: SassValue, b: SassValue): boolean {
  if (a.kind !== 'number' || b.kind !== 'number')
    return a.kind === b.kind ? keyOf(a) === keyOf(b) : isEmpty(a) && isEmpty(b);
  return (
    a.units.size === b.units.size && areCompatible(a, b) && excess(a, b) === 0
  );
}

function isEmpty(value: SassValue): boolean {
  return value.kind === 'map'
    ? value.entries.size === 0
    : value.kind === 'list' && value.items.length === 0;
}

export function operate(
  operator: string,
  left: SassValue,
  right: SassValue,
): SassValue {
  const [a, b] = [known(left), known(right)];
  if (operator === '==' || operator === '!=')
    return bool(areEqual(a, b) === (operator === '=='));
  const apply = ON_NUMBERS.get(operator);
  if (apply && a.kind === 'number' && b.kind === 'number') return apply(a, b);
  if (operator === '/') return string(`${cssText(a)}/${cssText(b)}`);
  const text = [a, b].find(
    (each) => each.kind === 'string' && !each.isCalculation,
  );
  if (operator === '+' && text?.kind === 'string')
    return string(cssText(a, false) + cssText(b, false), text.isQuoted);
  throw new NotKnown(
    `"${operator}" stands between a ${a.kind} and a ${b.kind}`,
  );
}

/** In `calc()`, what Sass cannot work out is left to the browser. */
export function calculate(
  operator: string,
  a: SassValue,
  b: SassValue,
): SassValue {
  const areNumbers = a.kind === 'number' && b.kind === 'number';
  const isPlain =
    areNumbers &&
    (/[*/]/.test(operator) ||
      (a.units.size === b.units.size && areCompatible(a, b)));
  return isPlain
    ? operate(operator, a, b)
    : string(`${cssText(a, false)} ${operator} ${cssText(b, false)}`);
}
