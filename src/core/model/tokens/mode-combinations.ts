import { graphOrder } from '../data/graph-order';
import type { Modes } from './resolve-token';
import {
  definitionsIn,
  type ModeValues,
  type Token,
  type TokenCollection,
  type TokenSet,
} from './token-set';
import { aliasesIn } from './token-value';

/** Past this many combinations, each collection is varied on its own. */
export const MAX_COMBINATIONS = 1024;

export function targetsOfToken(
  token: Token,
  { tokens }: { tokens: ReadonlyMap<string, Token> },
): Token[] {
  const targets: Token[] = [];
  for (const { value } of definitionsIn(token.values)) {
    for (const { path } of aliasesIn(value)) {
      const target = tokens.get(path);
      if (target) targets.push(target);
    }
  }
  return targets;
}

/** The collections whose modes a token's own value depends on. */
export function ownCollections(level: {
  collection: string;
  values: ModeValues;
}): string[] {
  const variations = [...level.values.values()].filter(
    (entry) => entry.kind === 'variation',
  );
  return [
    ...new Set([level.collection, ...variations.flatMap(ownCollections)]),
  ];
}

/** The collections with several modes that tokens depend on, through their aliases too. */
export function collectionsBehind(
  tokens: readonly Token[],
  set: TokenSet,
): TokenCollection[] {
  const { order } = graphOrder(tokens, (token) => targetsOfToken(token, set));
  const names = new Set(order.flatMap(ownCollections));
  return set.collections.filter(
    ({ name, modes }) => modes.length > 1 && names.has(name),
  );
}

export function combinationCount(
  collections: readonly Pick<TokenCollection, 'modes'>[],
): number {
  return collections.reduce((product, { modes }) => product * modes.length, 1);
}

/** Every combination of modes, the defaults first. */
export function modeCombinations(
  collections: readonly Pick<TokenCollection, 'name' | 'modes'>[],
): Modes[] {
  if (combinationCount(collections) > MAX_COMBINATIONS) {
    return collections.flatMap(({ name, modes }) =>
      modes.map((mode) => new Map([[name, mode]])),
    );
  }
  return collections.reduce<Modes[]>(
    (combinations, { name, modes }) =>
      combinations.flatMap((others) =>
        modes.map((mode) => new Map(others).set(name, mode)),
      ),
    [new Map()],
  );
}
