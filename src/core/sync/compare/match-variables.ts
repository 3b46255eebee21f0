import { isStyleType } from '../../figma/file/style-value';
import { followForwarders } from '../../figma/ledger/forwarders';
import { keyOf, type Layout } from '../desired/layout';
import { dropLapsedName } from './lapsed-name';
import { matchById } from './match-by-id';
import type { CollectionMatch } from './match-collections';
import type { MatchContext } from './match-context';
import { counterpartsOf, Matcher } from './matcher';
import { findRenames } from './renames';
import {
  isLive,
  isUnmatched,
  type Counterpart,
  type VariableMatch,
} from './variable-match';

export interface VariableMatches {
  /** By the desired variable's key. */
  matches: Map<string, VariableMatch>;
  /** Synced by the input's source, and their tokens are gone. */
  vanished: Counterpart[];
}

/** Finds each token's variable: by id or key, by path, by name, as a rename, and last by a name that is nearly the same. */
export function matchVariables(
  layout: Layout,
  collections: ReadonlyMap<string, CollectionMatch>,
  { file, claim, choices }: MatchContext,
): VariableMatches {
  const matches = new Map<string, VariableMatch>();
  for (const desired of layout.variables.values()) {
    const home = collections.get(desired.collection);
    if (home) matches.set(desired.key, { desired, home });
  }
  const all = [...matches.values()];
  // A collection that the user has picked is the input's from now on, whoever synced it.
  const pushed = new Set([...collections.values()].map(({ id }) => id));
  const isForeign = (id: string): boolean =>
    claim.foreign.has(id) && !pushed.has(id);
  const matcher = new Matcher(counterpartsOf(file, isForeign));

  if (!layout.isPart) {
    for (const [match, found] of matchById(matches, matcher.counterparts))
      matcher.claim(match, found);
  }
  for (const match of all) matcher.byPath(match);
  for (const match of all) matcher.inOtherCollection(match);
  for (const match of all) matcher.byCollectionAndName(match);

  const canTellAbsence = !layout.incomplete && !layout.isPart;
  const unclaimed = (): Counterpart[] =>
    [...matcher.counterparts.values()].filter(
      ({ id, entry, collection }) =>
        canTellAbsence &&
        entry?.synced &&
        !matcher.claimed.has(id) &&
        (pushed.has(collection.id) ||
          isStyleType(collection.id) ||
          claim.collections.has(collection)),
    );

  findRenames(matches, unclaimed().filter(isLive), choices, (match, old) =>
    matcher.claim(match, old),
  );
  // A token's other variables follow it through a rename.
  for (const match of all.filter(isUnmatched)) {
    const { path, variant } = match.desired;
    const old = matches.get(keyOf({ path }))?.current?.entry?.synced;
    if (variant === undefined || !old) continue;
    matcher.byPath(match, keyOf({ path: old.path, variant }));
  }
  matcher.byLooseName(all);
  all.forEach(dropLapsedName);

  const left = unclaimed();
  const leftIds = new Set(left.map(({ id }) => id));
  const vanished = left.filter(({ id, entry }) => {
    if (!entry?.synced?.moved) return true;
    const target = followForwarders(file, id);
    return target !== id && leftIds.has(target);
  });
  return { matches, vanished };
}
