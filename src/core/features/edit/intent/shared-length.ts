/** How many segments two paths have in common at their start. */
export function sharedLength(
  a: readonly string[],
  b: readonly string[],
): number {
  const index = a.findIndex((segment, position) => segment !== b[position]);
  return index < 0 ? a.length : index;
}
