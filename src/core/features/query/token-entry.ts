import { replacementOf } from '../../model/tokens/deprecation';
import {
  collectionsBehind,
  modeCombinations,
} from '../../model/tokens/mode-combinations';
import { TokenResolver, type Modes } from '../../model/tokens/resolve-token';
import type { Token, TokenSet } from '../../model/tokens/token-set';
import { describeValue } from '../../model/tokens/value-text';

/** A token as a coding agent needs it. */
export interface TokenEntry {
  path: string;
  type: string;
  /** Resolved, in the default modes. Null if a reference is broken. */
  value: string | null;
  /** The modes in which it resolves to something else. */
  modes?: Record<string, string | null>;
  description?: string;
  deprecated?: true | string;
  replacement?: string;
}

export function resolvedText(
  token: Token,
  modes: Modes,
  resolver: TokenResolver,
): string | null {
  const value = resolver.inCode(token, modes);
  if (value) return describeValue(value);
  // A composite cannot be filled into a raw value, so the reference is shown.
  const own = resolver.definition(token, modes)?.value;
  return own?.kind === 'raw' ? own.text : null;
}

export function tokenEntry(
  token: Token,
  set: TokenSet,
  resolver = new TokenResolver(set),
): TokenEntry {
  const { path, type, description, deprecated } = token;
  const value = resolvedText(token, new Map(), resolver);
  const others = modeCombinations(collectionsBehind([token], set))
    .map(
      (modes) =>
        [
          [...modes.values()].join(' + '),
          resolvedText(token, modes, resolver),
        ] as const,
    )
    .filter(([, text]) => text !== value);
  const modes = others.length > 0 ? Object.fromEntries(others) : undefined;
  const replacement = deprecated && replacementOf(token, set)?.path;
  return { path, type, value, modes, description, deprecated, replacement };
}

/** The tokens whose path or description holds every word, those with it in the path first. */
export function searchTokens(
  set: TokenSet,
  query: string,
  type?: string,
): Token[] {
  const words = query
    .toLowerCase()
    .split(/[\s./-]+/)
    .filter(Boolean);
  const holds = (text: string): boolean =>
    words.every((word) => text.toLowerCase().includes(word));
  const typed = [...set.tokens.values()].filter(
    (token) => token.type === (type ?? token.type),
  );
  const byPath = typed.filter(({ path }) => holds(path));
  const byText = typed.filter(
    ({ path, description = '' }) =>
      !holds(path) && holds(`${path} ${description}`),
  );
  return [...byPath, ...byText];
}
