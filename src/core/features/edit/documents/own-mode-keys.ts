import { PRIMER_OVERRIDES } from '../../../formats/read/dtcg/primer-overrides';
import type { Token } from '../../../model/tokens/token-set';
import type { Draft } from '../draft/draft';
import { withModeName } from '../intent/mode-name-in';

type KeysByMode = Map<string, readonly string[]>;

/** `$value.dark`, `$extensions.mode.dark` and Primer's overrides, which are edited by their own rules. */
function isUsualTable(
  mode: string,
  [first = '', second, third]: readonly string[],
): boolean {
  if (/^\$?value$/.test(first)) return second === undefined || second === mode;
  return second === PRIMER_OVERRIDES || (second === 'mode' && third === mode);
}

/** By mode, the keys within a token's object that lead to its value. */
function keysIn({ source: home, values }: Token): KeysByMode {
  const found: KeysByMode = new Map();
  for (const [mode, entry] of values) {
    const source = entry.kind === 'definition' ? entry.source : undefined;
    const isInside =
      source?.file === home?.file &&
      home?.pointer.every((key, index) => source?.pointer[index] === key);
    if (source && isInside)
      found.set(mode, source.pointer.slice(home?.pointer.length));
  }
  return found;
}

/** Where tokens give their modes in a way of the team's own: `darkValue`, `value._dark`, `sets.dark.value`. */
export class OwnModeKeys {
  private readonly byCollection = new Map<string, KeysByMode>();

  constructor({ reading, resolver, part }: Draft) {
    if (resolver) return;
    for (const token of reading.tokens.tokens.values()) {
      if (
        token.values.size < 2 ||
        !part.paths.includes(token.source?.file ?? '')
      )
        continue;
      const keys = keysIn(token);
      const distinct = new Set(Array.from(keys.values(), String));
      if (
        distinct.size < 2 ||
        [...keys].every((entry) => isUsualTable(...entry))
      )
        continue;
      const known = this.byCollection.get(token.collection);
      const most = new Set(Array.from(known?.values() ?? [], String)).size;
      if (distinct.size > most) this.byCollection.set(token.collection, keys);
    }
  }

  /** The keys for a mode that no token has yet are made after another's. */
  of(collection: string, mode: string): readonly string[] | undefined {
    const known =
      this.byCollection.get(collection) ?? new Map<string, readonly string[]>();
    if (known.has(mode)) return known.get(mode);
    for (const [other, keys] of known) {
      const named = keys.map((key) =>
        key === other ? mode : withModeName(key, other, mode),
      );
      if (named.some(Boolean))
        return keys.map((key, index) => named[index] ?? key);
    }
    return undefined;
  }
}
