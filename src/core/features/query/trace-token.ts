import { ROOT } from '../../model/tokens/variable-names';
import { nearestPath } from '../../model/tokens/broken-reference';
import { TokenResolver, type Modes } from '../../model/tokens/resolve-token';
import type { Token, TokenSet } from '../../model/tokens/token-set';
import { QueryError } from './choose-modes';
import { resolvedText, tokenEntry, type TokenEntry } from './token-entry';

export interface Trace extends Omit<TokenEntry, 'modes'> {
  /** The tokens passed on the way to the value, this one first. */
  chain: string[];
  /** Those of them that have no value of their own in these modes. */
  uncovered?: string[];
}

/** A token's value in some modes, and the way there. */
export function traceToken(set: TokenSet, given: string, modes: Modes): Trace {
  const path = given.replace(/^\{|\}$/g, '');
  const start = [path, `${path}.${ROOT}`, path.replaceAll('/', '.')]
    .map((link) => set.tokens.get(link))
    .find(Boolean);
  if (!start) {
    const nearest = nearestPath(set.tokens, path);
    throw new QueryError(
      `There is no token "${path}". ${nearest ? `Did you mean ${nearest}?` : 'Search for it first.'}`,
    );
  }
  const resolver = new TokenResolver(set);
  const chain = new Set<Token>([start]);
  for (const token of chain) {
    const value = resolver.definition(token, modes)?.value;
    const next = value?.kind === 'alias' && set.tokens.get(value.path);
    if (next) chain.add(next);
  }
  const uncovered = [...chain].filter(
    (token) => !resolver.definition(token, modes, false),
  );
  const { type, description, deprecated, replacement } = tokenEntry(
    start,
    set,
    resolver,
  );
  return {
    path: start.path,
    type,
    value: resolvedText(start, modes, resolver),
    chain: Array.from(chain, (token) => token.path),
    uncovered:
      uncovered.length > 0 ? uncovered.map((token) => token.path) : undefined,
    description,
    deprecated,
    replacement,
  };
}
