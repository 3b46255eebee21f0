/** The unit that a unit converts to, and how many of those it is. */
export function baseUnit(unit: string, remBase: number): [string, number] {
  if (unit === 'rem') return ['px', remBase];
  if (unit === 'dp' || unit === 'sp') return ['px', 1];
  return unit === 'ms' ? ['s', 0.001] : [unit, 1];
}
