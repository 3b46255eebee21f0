import { append } from '../../model/data/group-by';
import {
  definitionsIn,
  type Source,
  type Token,
  type TokenSet,
} from '../../model/tokens/token-set';

/** Readers differ on whether they point at a token or at its value. */
function placeKey({ file, pointer, line, column }: Source): string {
  const keys = /^\$?value$/.test(pointer.at(-1) ?? '')
    ? pointer.slice(0, -1)
    : pointer;
  return JSON.stringify(keys.length > 0 ? [file, keys] : [file, line, column]);
}

/** Where each of a token's values is written, the default mode's first. */
function placesOf(token: Token, { collections }: TokenSet): string[] {
  const { modes = [] } =
    collections.find(({ name }) => name === token.collection) ?? {};
  return modes.flatMap((mode) => {
    const value = token.values.get(mode);
    return definitionsIn(new Map(value && [[mode, value]])).flatMap(
      ({ source }) => (source ? placeKey(source) : []),
    );
  });
}

/**
 * Gives tokens the paths that they had in another reading of the same files.
 * What is written in the same place is the same token.
 */
export function tracedFrom(earlier: TokenSet, set: TokenSet): TokenSet {
  const appeared = new Map<string, { token: Token; mode: string }[]>();
  for (const token of set.tokens.values()) {
    if (earlier.tokens.has(token.path)) continue;
    for (const [mode, value] of token.values) {
      for (const { source } of definitionsIn(new Map([[mode, value]])))
        if (source) append(appeared, placeKey(source), { token, mode });
    }
  }

  const tokens = new Map(set.tokens);
  for (const old of earlier.tokens.values()) {
    if (set.tokens.has(old.path)) continue;
    const [found = []] = placesOf(old, earlier).flatMap((place) => {
      const there = appeared.get(place);
      return there ? [there] : [];
    });
    // One value in the files may feed several tokens, as through `$extends`.
    if (new Set(found.map(({ token }) => token)).size > 1) continue;
    for (const { token, mode } of found) {
      const formerPaths = new Map(tokens.get(token.path)?.formerPaths);
      formerPaths.set(mode, old.path);
      tokens.set(token.path, { ...token, formerPaths });
    }
  }
  const origin = set.origin && { ...set.origin, before: earlier };
  return { ...set, tokens, origin };
}
