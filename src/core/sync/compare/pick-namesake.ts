export type NameLookup<V> =
  | { kind: 'none' }
  | { kind: 'found'; variable: V }
  | { kind: 'other-type'; variable: V }
  | { kind: 'duplicate'; variables: V[] };

/** Picks the variable to reuse among a collection's namesakes. */
export function pickNamesake<V>(
  namesakes: readonly V[],
  hasType: (variable: V) => boolean,
): NameLookup<V> {
  const fitting = namesakes.filter(hasType);
  if (fitting.length > 1) return { kind: 'duplicate', variables: fitting };
  if (fitting[0]) return { kind: 'found', variable: fitting[0] };
  if (namesakes[0]) return { kind: 'other-type', variable: namesakes[0] };
  return { kind: 'none' };
}
