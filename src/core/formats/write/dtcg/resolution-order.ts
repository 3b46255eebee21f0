import { graphOrder } from '../../../model/data/graph-order';
import { sortedBy } from '../../../model/data/natural-order';
import type {
  ModeValues,
  Token,
  TokenCollection,
  TokenSet,
} from '../../../model/tokens/token-set';

export interface Level {
  collection: string;
  values: ModeValues;
}

/**
 * A token's values in its own collection, then in each that it falls through to.
 * Undefined if a resolver cannot say that: there, a context either gives a
 * value or leaves the one thing that came before.
 */
export function levelsOf(
  token: Token,
  modesOf: ReadonlyMap<string, readonly string[]>,
): Level[] | undefined {
  const levels: Level[] = [token];
  for (const { collection, values } of levels) {
    const entries = [...values.values()];
    const [next, other] = new Set(
      entries.filter((entry) => entry.kind === 'variation'),
    );
    if (!next) break;
    const complete = values.size === modesOf.get(collection)?.length;
    const repeats = levels.some(
      (level) => level.collection === next.collection,
    );
    if (
      other ||
      !complete ||
      repeats ||
      entries.every((entry) => entry === next)
    )
      return undefined;
    levels.push(next);
  }
  return levels;
}

/** An order in which each level follows those it falls through to, and the tokens it cannot serve. */
export function resolutionOrder(set: TokenSet): {
  order: TokenCollection[];
  misfits: Set<Token>;
} {
  const modesOf = new Map(
    set.collections.map((collection) => [collection.name, collection.modes]),
  );
  const earlier = new Map(
    set.collections.map((collection) => [collection.name, new Set<string>()]),
  );
  const chains = new Map(
    [...set.tokens.values()].map((token) => [token, levelsOf(token, modesOf)]),
  );
  for (const levels of chains.values()) {
    for (const [index, { collection }] of (levels ?? []).entries()) {
      const next = levels?.[index + 1];
      if (next) earlier.get(collection)?.add(next.collection);
    }
  }

  const setsFirst = sortedBy(
    set.collections,
    (collection) => `${+(collection.modes.length > 1)} ${collection.name}`,
  );
  const { order } = graphOrder(setsFirst, ({ name }) =>
    setsFirst.filter((other) => earlier.get(name)?.has(other.name)),
  );
  const rank = new Map(order.map(({ name }, index) => [name, index]));
  const descends = (levels: Level[]): boolean =>
    levels
      .map(({ collection }) => rank.get(collection) ?? 0)
      .every((each, index, all) => each > (all[index + 1] ?? -1));
  const misfits = [...chains].filter(
    ([, levels]) => !levels || !descends(levels),
  );
  return { order, misfits: new Set(misfits.map(([token]) => token)) };
}
