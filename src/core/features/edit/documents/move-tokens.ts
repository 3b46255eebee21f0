import type { Token } from '../../../model/tokens/token-set';
import type { Draft } from '../draft/draft';
import { writtenTokens } from './edit-groups';
import { checkFree } from './place-token';
import { rewriteReferences } from './rewrite-references';
import {
  moveFigmaReferences,
  removeFigmaReferences,
} from '../sets/studio-themes';
import { sharedLength } from '../intent/shared-length';
import type { Spot } from '../text/spot';
import { isToken, membersOf, tokensUnder } from '../draft/token-object';
import { keepType } from './type-names';

export interface Move {
  token: Token;
  segments: readonly string[];
  /** Runs a step, and puts its refusal down to this move. */
  guard(step: () => void): void;
}

/** Removes a group that has no members left, and the groups that this empties. */
function prune(draft: Draft, group: Spot): void {
  if (group.keys.length === 0 || !group.exists) return;
  const inherits = group.at('$extends').exists || group.at('$ref').exists;
  if (inherits || isToken(group) || membersOf(group).length > 0) return;
  // Sources merge, so the group may give its type to the tokens of another.
  const isRelied =
    draft.resolver &&
    group.at('$type').exists &&
    draft.roots
      .map((root) => root.at(...group.keys))
      .some((spot) => membersOf(spot).length > 0 && !spot.at('$type').exists);
  if (isRelied) return;
  group.remove();
  prune(draft, group.parent);
}

export function removeToken(draft: Draft, token: Token): void {
  const spots = draft.spotsOf(token);
  removeFigmaReferences(draft, token);
  for (const spot of spots) {
    // In the older formats, a token may hold others, which stay.
    const inner = new Set(
      spot.file.keys === 'dollar only'
        ? []
        : [...tokensUnder(spot)].map(({ keys }) => keys[spot.keys.length]),
    );
    if (inner.size === 0) spot.remove();
    else
      for (const member of spot.children)
        if (!inner.has(member.key)) member.remove();
  }
  for (const spot of spots) prune(draft, spot.parent);
}

/** The groups whose tokens all move alike, by path, each with its old and new keys. */
function renamedGroups(
  draft: Draft,
  moves: readonly Move[],
): Map<string, { from: string[]; to: string[] }> {
  const groups = new Map<string, { from: string[]; to: string[] }>();
  const seen = new Set<string>();
  const targets = new Map(
    moves.map((move) => [move.token.path, move.segments.join('.')]),
  );
  const tokens = [...draft.reading.tokens.tokens.values()].flatMap((token) =>
    writtenTokens(draft, token),
  );
  for (const { token, segments } of moves) {
    const depth = sharedLength(token.segments, segments) + 1;
    if (depth >= Math.min(token.segments.length, segments.length)) continue;
    const [from, to] = [
      token.segments.slice(0, depth),
      segments.slice(0, depth),
    ];
    const [old, next] = [from.join('.'), to.join('.')];
    if (seen.has(old)) continue;
    seen.add(old);
    const isWhole = tokens
      .filter(({ path }) => path.startsWith(`${old}.`))
      .every(
        (other) =>
          targets.get(other.path) === next + other.path.slice(old.length),
      );
    const isTaken =
      draft.roots.some((root) => root.at(...to).exists) ||
      [...groups.values()].some((group) => group.to.join('.') === next);
    if (isWhole && !isTaken) groups.set(old, { from, to });
  }
  return groups;
}

/** Renames tokens all at once, so that they may swap names, and updates the references. */
export function moveTokens(draft: Draft, moves: readonly Move[]): void {
  if (moves.length === 0) return;
  moveFigmaReferences(draft, moves);
  const groups = renamedGroups(draft, moves);
  const paths = new Map(moves.map((move) => [move.token.path, move.segments]));
  for (const { token, segments } of moves) {
    if (token.path.endsWith('.$root')) {
      paths.set(token.segments.slice(0, -1).join('.'), segments);
    }
  }
  rewriteReferences(
    draft,
    paths,
    new Map([...groups].map(([path, move]) => [path, move.to])),
  );

  const inPlace = [...groups.values()].flatMap(({ from, to }) =>
    draft.roots
      .map((root) => root.at(...from))
      .filter((group) => group.exists)
      .map((group) => group.renamer(to.at(-1) ?? '')),
  );
  const single = moves.filter(
    ({ token }) =>
      ![...groups.keys()].some((key) => token.path.startsWith(`${key}.`)),
  );
  const found = single.flatMap((move) =>
    draft.spotsOf(move.token).map((spot) => ({ move, spot })),
  );
  const arrivals: (() => void)[] = [];
  for (const { move, spot } of found) {
    const { token, segments, guard } = move;
    let root = spot;
    while (root.keys.length > 0) root = root.parent;
    const target = root.at(...segments);
    guard(() => {
      if (target.parent.keys.join('.') === spot.parent.keys.join('.')) {
        if (membersOf(target).length === 0 || isToken(target)) {
          inPlace.push(spot.renamer(target.key));
          return;
        }
      }
      const inherited = draft.inheritedType(spot);
      const detached = spot.remove();
      arrivals.push(() =>
        guard(() => {
          prune(draft, target);
          checkFree(target);
          if (detached) target.put(detached);
          if (draft.inheritedType(target) !== inherited)
            keepType(draft, target, token);
        }),
      );
    });
  }
  for (const step of [...inPlace, ...arrivals]) step();
  for (const { spot } of found) {
    prune(draft, spot.parent);
  }
}
