import { append, groupBy } from '../../model/data/group-by';
import type { FileIndex } from '../../figma/ledger/file-index';
import { followForwarders } from '../../figma/ledger/forwarders';
import { legalName } from '../../model/tokens/variable-names';
import { isAlias } from '../../figma/file/variable-value';
import { keyOf, type Layout } from '../desired/layout';
import { tokenFinding } from '../../model/tokens/token-finding';
import type { Choices } from '../desired/choices';
import { matchById } from './match-by-id';
import { matchByKey } from './match-by-key';
import type { CollectionMatch } from './match-collections';
import { pickNamesake } from './pick-namesake';
import { findRenames } from './renames';
import {
  isLive,
  isUnmatched,
  type Counterpart,
  type LiveCounterpart,
  type VariableMatch,
} from './variable-match';

export interface VariableMatches {
  /** By the desired variable's key. */
  matches: Map<string, VariableMatch>;
  /** Synced into the collections being pushed, and their tokens are gone. */
  vanished: Counterpart[];
}

function counterpartsOf(file: FileIndex): Map<string, Counterpart> {
  const counterparts = new Map<string, Counterpart>();
  for (const collection of file.local.values()) {
    const { entries } = collection.ledger;
    for (const [id, entry] of entries) {
      // An entry for a variable of another collection was copied along with its own.
      const home = file.variables.get(id)?.collectionId ?? collection.id;
      if (home === collection.id)
        counterparts.set(id, { id, collection, entry });
    }
    for (const variable of collection.variables) {
      const { id } = variable;
      counterparts.set(id, {
        id,
        collection,
        variable,
        entry: entries.get(id),
      });
    }
  }
  return counterparts;
}

/** Gives each counterpart to at most one token, by the rules of identity in turn. */
class Matcher {
  readonly claimed = new Set<string>();
  readonly counterparts: Map<string, Counterpart>;
  private readonly byKey = new Map<string, Counterpart[]>();
  private readonly byName: Map<string, LiveCounterpart[]>;

  constructor(file: FileIndex) {
    this.counterparts = counterpartsOf(file);
    for (const counterpart of this.counterparts.values()) {
      const synced = counterpart.entry?.synced;
      if (synced) append(this.byKey, keyOf(synced), counterpart);
    }
    this.byName = groupBy(
      [...this.counterparts.values()].filter(isLive),
      (counterpart) =>
        `${counterpart.collection.id}{${legalName(counterpart.variable.name)}`,
    );
  }

  claim(match: VariableMatch, counterpart: LiveCounterpart): void {
    if (match.current || this.claimed.has(counterpart.id)) return;
    this.claimed.add(counterpart.id);
    const { type } = match.desired;
    if (!type || counterpart.variable.type === type)
      match.current = counterpart;
    else match.retyped ??= counterpart;
  }

  private open(candidates: readonly Counterpart[] = []): Counterpart[] {
    return candidates.filter(({ id }) => !this.claimed.has(id));
  }

  /** A forwarder whose token has been renamed since belongs to that token. */
  private forwardsElsewhere({ entry }: Counterpart): boolean {
    if (!entry?.synced?.moved) return false;
    const [alias] = Object.values(entry.synced.values);
    const target = isAlias(alias) ? this.counterparts.get(alias.id) : undefined;
    const path = target?.entry?.synced?.path;
    return path !== undefined && path !== entry.synced.path;
  }

  byPath(match: VariableMatch, key = match.desired.key): void {
    for (const counterpart of this.open(this.byKey.get(key))) {
      if (counterpart.collection.id !== match.home.id) continue;
      if (this.forwardsElsewhere(counterpart)) continue;
      const moved = counterpart.entry?.synced?.moved;
      if (isLive(counterpart)) {
        const fits = counterpart.variable.type === match.desired.type;
        if (fits || !moved) this.claim(match, counterpart);
      } else if (!moved && !match.deleted) {
        this.claimed.add(counterpart.id);
        match.deleted = counterpart;
      }
    }
  }

  byCollectionAndName(match: VariableMatch): void {
    const { desired, home } = match;
    if (match.current || !desired.type) return;
    const namesakes = this.open(this.byName.get(`${home.id}{${desired.name}`))
      .filter(isLive)
      .filter(({ entry }) => !entry?.synced?.moved);
    const found = pickNamesake(
      namesakes,
      ({ variable }) => variable.type === desired.type,
    );
    if (found.kind === 'duplicate') {
      const message = `"${home.desired.name}" has ${found.variables.length} variables called ${desired.name}. Rename or delete all but one in Figma.`;
      const code = 'SAME_COLLECTION_NAME_DUPLICATE';
      match.problem = tokenFinding(desired.token, code, 'error', message);
    } else if (found.kind !== 'none') {
      this.claim(match, found.variable);
    }
  }

  inOtherCollection(match: VariableMatch): void {
    const { key, type, variant } = match.desired;
    if (variant !== undefined) return;
    const old = this.open(this.byKey.get(key))
      .filter(isLive)
      .find(({ entry }) => !entry?.synced?.moved);
    if (!old || old.collection.id === match.home.id) return;
    this.claimed.add(old.id);
    if (!type || old.variable.type === type) match.previous = old;
    else match.retyped ??= old;
  }
}

export function matchVariables(
  layout: Layout,
  file: FileIndex,
  collections: ReadonlyMap<string, CollectionMatch>,
  choices: Choices,
): VariableMatches {
  const matches = new Map<string, VariableMatch>();
  for (const desired of layout.variables.values()) {
    const home = collections.get(desired.collection);
    if (home) matches.set(desired.key, { desired, home });
  }
  const all = [...matches.values()];
  const matcher = new Matcher(file);

  for (const [match, found] of matchById(all, matcher.counterparts)) {
    matcher.claim(match, found);
  }
  for (const match of all) matcher.byPath(match);
  for (const match of all) matcher.inOtherCollection(match);
  for (const [match, found] of matchByKey(all, matcher.counterparts.values())) {
    matcher.claim(match, found);
  }
  for (const match of all) matcher.byCollectionAndName(match);
  if (layout.incomplete) return { matches, vanished: [] };

  const pushed = new Set([...collections.values()].map(({ id }) => id));
  // Styles of every source share a ledger, so only those of these collections can vanish.
  const homes = new Set(
    [...collections.values()].flatMap(({ desired, existing }) => [
      desired.name,
      existing?.ledger.header?.name,
    ]),
  );
  const isOurs = (home: string | undefined): boolean =>
    home === undefined || homes.has(home);
  const unclaimed = (): Counterpart[] =>
    [...matcher.counterparts.values()].filter(
      ({ id, collection, entry }) =>
        entry?.synced &&
        isOurs(entry.synced.home) &&
        pushed.has(collection.id) &&
        !matcher.claimed.has(id),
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

  const left = unclaimed();
  const leftIds = new Set(left.map(({ id }) => id));
  const vanished = left.filter(({ id, entry }) => {
    if (!entry?.synced?.moved) return true;
    const target = followForwarders(file, id);
    return target !== id && leftIds.has(target);
  });
  return { matches, vanished };
}
