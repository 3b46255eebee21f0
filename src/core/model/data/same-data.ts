/** Deep equality of JSON-like data. Key order and undefined fields do not count. */
export function sameData(
  a: unknown,
  b: unknown,
  sameNumber?: (a: number, b: number) => boolean,
): boolean {
  if (a === b) return true;
  if (typeof a === 'number' && typeof b === 'number') {
    return sameNumber?.(a, b) ?? false;
  }
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;

  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  for (const key in left) {
    if (!sameData(left[key], right[key], sameNumber)) return false;
  }
  for (const key in right) {
    if (left[key] === undefined && right[key] !== undefined) return false;
  }
  return true;
}
