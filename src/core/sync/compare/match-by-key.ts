import {
  isLive,
  type Counterpart,
  type LiveCounterpart,
  type VariableMatch,
} from './variable-match';

/** Pairs tokens that carry a publishing key with variables that are not synced yet. */
export function* matchByKey(
  matches: readonly VariableMatch[],
  counterparts: Iterable<Counterpart>,
): Generator<[VariableMatch, LiveCounterpart]> {
  const keyed = matches.filter(({ desired }) => desired.token.figma?.key);
  if (keyed.length === 0) return;
  const byKey = new Map<string, LiveCounterpart>();
  for (const counterpart of counterparts) {
    if (!isLive(counterpart) || counterpart.entry?.synced) continue;
    const { key } = counterpart.variable;
    if (key !== undefined) byKey.set(key, counterpart);
  }
  for (const match of keyed) {
    const { desired, home } = match;
    const found = byKey.get(desired.token.figma?.key ?? '');
    if (desired.variant !== undefined || found?.collection.id !== home.id)
      continue;
    if (found.variable.type === desired.type) yield [match, found];
  }
}
