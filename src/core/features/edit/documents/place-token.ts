import type { Modes } from '../../../model/tokens/resolve-token';
import type { Token } from '../../../model/tokens/token-set';
import { ROOT } from '../../../model/tokens/variable-names';
import { holdsIn, type Draft, type DraftSource } from '../draft/draft';
import { addSource } from './edit-resolver';
import { sourcesOnlyOf } from '../sets/set-modes';
import { Refusal } from '../text/refusal';
import type { Spot } from '../text/spot';
import type { Data } from '../text/syntax';
import { hasBareKeys, isToken } from '../draft/token-object';
import { typeNeededAt } from './type-names';

const BARE_FIELD = /^\$(value|type|description|deprecated)$/;

/** How many of a token's groups a source has. A new one counts what its model has, the token too. */
export function kinship(
  { root, model }: DraftSource,
  { segments }: Token,
): number {
  const keys = model ? segments : segments.slice(0, -1);
  const missing = keys.findIndex(
    (_, index) => !(model ?? root).at(...keys.slice(0, index + 1)).exists,
  );
  return missing < 0 ? keys.length : missing;
}

/** The source with the longest shared path; of equals, the first. */
export function nearestSource(
  sources: readonly DraftSource[],
  token: Token,
): DraftSource | undefined {
  return sources.toSorted((a, b) => kinship(b, token) - kinship(a, token))[0];
}

/** One mode of a collection, or with none all of them. */
export interface Context {
  collection: string;
  mode: string | undefined;
  /** A source counts only if it comes after this one. */
  after?: DraftSource;
  /** A source counts only if it holds under these modes. */
  modes?: Modes;
}

/** The sources that serve one context alone. */
export function ownSources(
  draft: Draft,
  { collection, mode, after, modes }: Context,
): DraftSource[] {
  const start = after ? draft.sources.indexOf(after) + 1 : 0;
  return sourcesOnlyOf(draft, collection, mode).filter(
    (source) =>
      draft.sources.indexOf(source) >= start &&
      (!source.within?.size || (modes && holdsIn(source, modes))),
  );
}

/** The root of a context's own source for a token, which is added if there is none. */
export function ownRoot(draft: Draft, token: Token, context: Context): Spot {
  return (
    nearestSource(ownSources(draft, context), token)?.root ??
    addSource(draft, context.collection, context.mode)
  );
}

/** Refuses a place that is taken, or that lies inside a token. */
export function checkFree(spot: Spot): void {
  const path = spot.keys.join('.');
  if (spot.exists) {
    throw new Refusal(`The files already have "${path}". Choose another name.`);
  }
  // In the older formats, a token may hold others.
  if (spot.file.keys !== 'dollar only') return;
  for (let group = spot.parent; group.keys.length > 0; group = group.parent) {
    if (!isToken(group)) continue;
    throw new Refusal(
      `"${group.keys.join('.')}" is a token, so it cannot hold "${path}". Rename one of them.`,
    );
  }
}

/** The older formats have no `$root`: a group's own token is the group. */
export function spotFor(root: Spot, segments: readonly string[]): Spot {
  const isOwn = root.file.keys !== 'dollar only' && segments.at(-1) === ROOT;
  return root.at(...(isOwn ? segments.slice(0, -1) : segments));
}

/**
 * Writes a token's object, with a type unless its groups hand that down. The
 * members are given under DTCG's keys.
 */
export function placeToken(
  draft: Draft,
  root: Spot,
  token: Token,
  members: Map<string, Data>,
): Spot {
  const spot = spotFor(root, token.segments);
  const isGroup = spot.key !== token.segments.at(-1) && !isToken(spot);
  if (!isGroup) checkFree(spot);
  const sibling = spot.parent.children.findLast(isToken);
  const keys = sibling?.children.map(({ key }) => key) ?? [];
  const isBare = hasBareKeys(sibling ?? spot);
  const type = typeNeededAt(draft, spot, token);
  const typed: [string, Data][] = type === undefined ? [] : [['$type', type]];
  // Tokens Studio puts the value first.
  const all = new Map(
    (isBare ? [...members, ...typed] : [...typed, ...members]).map(
      ([key, member]) => [isBare ? key.replace(BARE_FIELD, '$1') : key, member],
    ),
  );
  // In the order of the sibling's keys, and then in the usual one.
  const order = [...new Set([...keys, ...all.keys()])];
  const isSorted = keys.includes(isBare ? 'type' : '$type') || !type;
  const sorted = [...all].sort(
    ([a], [b]) => order.indexOf(a) - order.indexOf(b),
  );
  const written = isSorted ? new Map(sorted) : all;
  if (spot.exists)
    for (const [key, member] of written) spot.at(key).set(member);
  else spot.set(written);
  draft.placed.add(spot.node);
  return spot;
}
