import { append, groupBy } from '../../model/data/group-by';
import type { Finding } from '../../model/findings/finding';
import { tokenFinding } from '../../model/tokens/token-finding';
import { legalName } from '../../model/tokens/variable-names';
import { keyOf } from '../desired/layout';
import {
  isLive,
  type Counterpart,
  type LiveCounterpart,
  type VariableMatch,
} from './variable-match';

/** A token's Figma id and key, which cannot be mistaken for each other. */
function marksOf({ desired }: VariableMatch): string[] {
  const { id, key } = desired.token.figma ?? {};
  if (desired.variant !== undefined) return [];
  return [id && `id ${id}`, key && `key ${key}`].filter(
    (mark): mark is string => !!mark,
  );
}

function hasNameOf(
  { desired }: VariableMatch,
  counterpart: Counterpart | undefined,
): boolean {
  return (
    isLive(counterpart) && legalName(counterpart.variable.name) === desired.name
  );
}

function syncedKey({ entry }: Counterpart): string | undefined {
  return entry?.synced && keyOf(entry.synced);
}

/**
 * Finds the variables that a token's id or key points at. Ids repeat from file
 * to file, so one counts only if the ledger knows it, or it is plainly of this file.
 */
function markedBy(
  carriers: readonly VariableMatch[],
  counterparts: ReadonlyMap<string, Counterpart>,
): (match: VariableMatch) => LiveCounterpart[] {
  const byMark = new Map<string, LiveCounterpart[]>();
  for (const counterpart of counterparts.values()) {
    const synced = counterpart.entry?.synced;
    if (!isLive(counterpart) || synced?.moved) continue;
    append(byMark, `id ${synced?.tokenId ?? counterpart.id}`, counterpart);
    for (const key of [synced?.tokenKey, counterpart.variable.key])
      if (key !== undefined) append(byMark, `key ${key}`, counterpart);
  }

  const withIds = carriers.filter(({ desired }) => desired.token.figma?.id);
  const agreeing = withIds.filter((match) =>
    hasNameOf(match, counterparts.get(match.desired.token.figma?.id ?? '')),
  );
  const areOfThisFile = agreeing.length * 2 >= withIds.length;

  return (match) =>
    marksOf(match).flatMap((mark) =>
      (byMark.get(mark) ?? []).filter((counterpart) => {
        if (counterpart.variable.type !== match.desired.type) return false;
        const isId = mark.startsWith('id ');
        const isHome = counterpart.collection.id === match.home.id;
        // Two collections of one source may come from two files, whose ids repeat.
        if (counterpart.entry?.synced)
          return (
            isHome || !isId || counterpart.entry.synced.tokenId === undefined
          );
        return (
          isHome && (!isId || areOfThisFile || hasNameOf(match, counterpart))
        );
      }),
    );
}

/** Pairs the tokens that carry a Figma id or key with the variables that those point at. */
export function* matchById(
  matches: ReadonlyMap<string, VariableMatch>,
  counterparts: ReadonlyMap<string, Counterpart>,
): Generator<[VariableMatch, LiveCounterpart]> {
  const carriers = [...matches.values()].filter(
    (match) => marksOf(match).length > 0,
  );
  if (carriers.length === 0) return;
  const pointedAt = markedBy(carriers, counterparts);

  /** What the token that a variable was synced from points at, if that token is still there. */
  function ownerClaims(
    counterpart: LiveCounterpart,
  ): LiveCounterpart[] | undefined {
    const owner = matches.get(syncedKey(counterpart) ?? '');
    return owner && pointedAt(owner);
  }
  function isKept(counterpart: LiveCounterpart): boolean {
    const claims = ownerClaims(counterpart);
    return !!claims && (claims.length === 0 || claims.includes(counterpart));
  }
  /** Its token stays with it, unless that token points at another variable that it can have. */
  const isSpokenFor = (counterpart: LiveCounterpart): boolean =>
    isKept(counterpart) || ownerClaims(counterpart)?.every(isKept) === true;

  const wishes = carriers.flatMap((match) => {
    const targets = pointedAt(match);
    if (targets.some((target) => syncedKey(target) === match.desired.key))
      return [];
    const free = [...new Set(targets)].filter((target) => !isSpokenFor(target));
    const [only, other] = free;
    const target = other ? free.find((each) => hasNameOf(match, each)) : only;
    return target ? [{ match, target }] : [];
  });
  for (const [target, rivals] of groupBy(wishes, (wish) => wish.target)) {
    // Of a token and its copies, only the name can tell the original.
    const winner =
      rivals.length === 1
        ? rivals[0]
        : rivals.find(({ match }) => hasNameOf(match, target));
    if (winner) yield [winner.match, target];
  }
}

/** Names the tokens of one collection that carry one id or key, as a copied token does. */
export function sharedIdFindings(matches: Iterable<VariableMatch>): Finding[] {
  const carriers = new Map<string, VariableMatch[]>();
  for (const match of matches) {
    const [mark] = marksOf(match);
    if (mark && !match.desired.token.part)
      append(carriers, `${match.home.id} ${mark}`, match);
  }
  return [...carriers.values()].flatMap((rivals) => {
    const last = rivals.at(-1);
    if (!last || rivals.length < 2) return [];
    const paths = rivals.slice(0, 5).map(({ desired }) => desired.token.path);
    const message = `${paths.join(' and ')} carry the same Figma id, as a copied token does. Each has a variable of its own. Remove the id from the copy.`;
    return tokenFinding(
      last.desired.token,
      'SHARED_FIGMA_ID',
      'warning',
      message,
    );
  });
}
