/** The unit is empty for a bare number. */
export interface Quantity {
  kind: 'quantity';
  value: number;
  unit: string;
  /** It comes from an opacity or a line height, so 50% also stands for 0.5. */
  isShare?: boolean;
}

/** Why an expression has no value, as the end of a sentence. */
export class ExpressionFault extends Error {}

/** How unlike units meet. */
export interface UnitRules {
  remBase: number;
  /** A bare number may be added to a length, and a length be a factor. CSS allows neither. */
  isLenient: boolean;
  /** What a bare number is beside a length. Pixels, if absent. */
  bareUnit?: 'px' | 'rem';
}

/** Beside a percentage, a bare 0.1 is 10% and a bare 10 is 10% too. */
const MAX_FRACTION = 2;

/** No opacity or line height is more, so 16 times 150% is 24. */
const MAX_SHARE = 3;

export function quantity(value: number, unit = ''): Quantity {
  return { kind: 'quantity', value, unit };
}

/** A share, written as 0.5 or as 50%. */
export function shareOf({ value, unit }: Quantity): number {
  return unit === '%' ? value / 100 : value;
}

function inBaseUnit(given: Quantity, remBase: number): Quantity {
  if (given.unit === 'rem') return quantity(given.value * remBase, 'px');
  return given.unit === 's' ? quantity(given.value * 1000, 'ms') : given;
}

/** Zero fits any unit, so it has no say. */
function unitsOf(quantities: readonly Quantity[]): string[] {
  const telling = quantities.filter(({ value }) => value !== 0);
  return [...new Set(telling.map(({ unit }) => unit))];
}

function bareAs(unit: string, { value }: Quantity): Quantity {
  const isFraction = unit === '%' && Math.abs(value) < MAX_FRACTION;
  return quantity(isFraction ? value * 100 : value, unit);
}

/** Applies a function to quantities that are brought to one unit, which the result has too. */
export function inOneUnit(
  given: readonly Quantity[],
  { remBase, isLenient, bareUnit }: UnitRules,
  apply: (...values: number[]) => number,
): Quantity {
  let all = given;
  if (bareUnit === 'rem' && all.some(({ unit }) => /^(px|rem)$/.test(unit)))
    all = all.map((one) => (one.unit ? one : quantity(one.value, bareUnit)));
  const isMixed = unitsOf(all).length > 1 || unitsOf(all)[0] === '';
  if (isMixed) all = all.map((one) => inBaseUnit(one, remBase));
  const stated =
    unitsOf(all).find(Boolean) ?? all.find((one) => one.unit)?.unit;
  if (isLenient && stated && ['px', 'ms', '%'].includes(stated))
    all = all.map((one) => (one.unit ? one : bareAs(stated, one)));
  const [unit = stated ?? '', other] = unitsOf(all);
  if (other !== undefined) throw mixing(unit, other);
  const values = all.map(({ value }) => value);
  const isShare = all.some((one) => one.isShare && one.unit === unit);
  return { ...quantity(apply(...values), unit), isShare };
}

function mixing(...units: (string | undefined)[]): ExpressionFault {
  const names = units.map((unit) => unit || 'a bare number');
  return new ExpressionFault(`it mixes ${names.join(' and ')}`);
}

export function product(a: Quantity, b: Quantity, rules: UnitRules): Quantity {
  const factor =
    [b, a].find(({ unit }) => unit === '') ??
    (rules.isLenient
      ? ([b, a].find(({ unit }) => unit === '%') ??
        [b, a].find(({ unit }) => unit === (rules.bareUnit ?? 'px')))
      : undefined);
  if (!factor) throw mixing(a.unit, b.unit);
  const scaled = factor === b ? a : b;
  const isShare = scaled.isShare || (scaled.unit === '' && factor.isShare);
  const result = { ...scaled, value: scaled.value * shareOf(factor), isShare };
  const isAmount =
    isShare && result.unit === '%' && shareOf(result) > MAX_SHARE;
  return isAmount ? quantity(shareOf(result)) : result;
}

export function quotient(a: Quantity, b: Quantity, rules: UnitRules): Quantity {
  // A bare divisor that is kept as a dimension has come to us as pixels.
  const isBare = b.unit === 'px' && !['', 'px', 'rem'].includes(a.unit);
  const isPercentage = b.unit === '%' && a.unit !== '%';
  const isFactor =
    b.unit === '' || (rules.isLenient && (isBare || isPercentage));
  if (isFactor) return { ...a, value: a.value / shareOf(b) };
  return quantity(inOneUnit([a, b], rules, (x, y) => x / y).value);
}
