import type { Token } from '../../model/tokens/token-set';
import { isToken, type Draft, type DraftSource } from './draft';
import { addSource } from './edit-resolver';
import { Refusal } from './text/refusal';
import type { Spot } from './text/spot';
import type { Data } from './text/syntax';

/** How many of a token's groups a source has. */
export function kinship({ root }: DraftSource, { segments }: Token): number {
  const groups = segments.slice(0, -1);
  const missing = groups.findIndex(
    (_, index) => !root.at(...groups.slice(0, index + 1)).exists,
  );
  return missing < 0 ? groups.length : missing;
}

/** The source with the longest shared path; of equals, the first. */
export function nearestSource(
  sources: readonly DraftSource[],
  token: Token,
): DraftSource | undefined {
  return sources.toSorted((a, b) => kinship(b, token) - kinship(a, token))[0];
}

/** The sources that serve one context alone, after the source `after`. */
export function ownSources(
  draft: Draft,
  collection: string,
  mode: string | undefined,
  after?: DraftSource,
): DraftSource[] {
  const isHere = (source: DraftSource): boolean =>
    source.collection === collection && source.mode === mode;
  const others = draft.sources.filter((source) => !isHere(source));
  const shared = new Set(others.map(({ root }) => root.node));
  return draft.sources
    .slice(after ? draft.sources.indexOf(after) + 1 : 0)
    .filter((source) => isHere(source) && !shared.has(source.root.node));
}

/** The root of a context's own source for a token, which is added if there is none. */
export function ownRoot(
  draft: Draft,
  token: Token,
  collection: string,
  mode: string | undefined,
  after?: DraftSource,
): Spot {
  const own = ownSources(draft, collection, mode, after);
  return nearestSource(own, token)?.root ?? addSource(draft, collection, mode);
}

/** Refuses a place that is taken, or that lies inside a token. */
export function checkFree(spot: Spot): void {
  const path = spot.keys.join('.');
  if (spot.exists) {
    throw new Refusal(`The files already have "${path}". Choose another name.`);
  }
  for (let group = spot.parent; group.keys.length > 0; group = group.parent) {
    if (!isToken(group)) continue;
    throw new Refusal(
      `"${group.keys.join('.')}" is a token, so it cannot hold "${path}". Rename one of them.`,
    );
  }
}

/** Writes a token's object, with a `$type` unless its groups hand that down. */
export function placeToken(
  draft: Draft,
  root: Spot,
  token: Token,
  members: Map<string, Data>,
): Spot {
  const spot = root.at(...token.segments);
  checkFree(spot);
  const siblings = spot.parent.children.filter(isToken);
  const keys = siblings.at(-1)?.children.map(({ key }) => key) ?? [];
  const needsType =
    token.type !== 'unknown' && draft.inheritedType(spot) !== token.type;
  const all = new Map<string, Data>(needsType ? [['$type', token.type]] : []);
  for (const [key, member] of members) all.set(key, member);
  // In the order of the sibling's keys, and then in the usual one.
  const order = [...new Set([...keys, ...all.keys()])];
  const isSorted = keys.includes('$type') || !needsType;
  const sorted = [...all].sort(
    ([a], [b]) => order.indexOf(a) - order.indexOf(b),
  );
  spot.set(isSorted ? new Map(sorted) : all);
  return spot;
}
