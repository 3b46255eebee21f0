import { isAlias } from '../../figma/file/variable-value';
import type { FileIndex } from '../../figma/ledger/file-index';
import { append, groupBy } from '../../model/data/group-by';
import { looseName } from '../../model/data/loose-name';
import { tokenFinding } from '../../model/tokens/token-finding';
import { legalName } from '../../model/tokens/variable-names';
import { keyOf } from '../desired/layout';
import { pickNamesake } from './pick-namesake';
import {
  isLive,
  isUnmatched,
  type Counterpart,
  type LiveCounterpart,
  type VariableMatch,
} from './variable-match';

/** All that the file knows, but for what belongs to another source. */
export function counterpartsOf(
  file: FileIndex,
  isForeign: (id: string) => boolean,
): Map<string, Counterpart> {
  const counterparts = new Map<string, Counterpart>();
  for (const collection of file.local.values()) {
    if (isForeign(collection.id)) continue;
    const { entries } = collection.ledger;
    for (const [id, entry] of entries) {
      // An entry for a variable of another collection was copied along with its own.
      const home = file.variables.get(id)?.collectionId ?? collection.id;
      if (home === collection.id && !isForeign(id))
        counterparts.set(id, { id, collection, entry });
    }
    for (const variable of collection.variables) {
      const { id } = variable;
      if (isForeign(id)) continue;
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
export class Matcher {
  readonly claimed = new Set<string>();
  private readonly byKey = new Map<string, Counterpart[]>();
  private readonly byName: Map<string, LiveCounterpart[]>;

  constructor(readonly counterparts: Map<string, Counterpart>) {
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
    if (type && counterpart.variable.type !== type)
      match.retyped ??= counterpart;
    else if (counterpart.collection.id === match.home.id)
      match.current = counterpart;
    else match.previous = counterpart;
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

  /** Adopts a hand-made variable whose name differs only in letter case and separators, if just one does. */
  byLooseName(matches: readonly VariableMatch[]): void {
    const handMade = this.open([...this.counterparts.values()])
      .filter(isLive)
      .filter(({ entry }) => !entry?.synced);
    if (handMade.length === 0) return;
    const variables = groupBy(
      handMade,
      ({ collection, variable }) =>
        `${collection.id} ${variable.type} ${looseName(variable.name)}`,
    );
    const tokens = groupBy(
      matches.filter(isUnmatched),
      ({ home, desired }) =>
        `${home.id} ${desired.type} ${looseName(desired.name)}`,
    );
    for (const [name, [match, rival]] of tokens) {
      const [variable, twin] = variables.get(name) ?? [];
      if (match && variable && !rival && !twin) this.claim(match, variable);
    }
  }

  inOtherCollection(match: VariableMatch): void {
    const { key, type, variant } = match.desired;
    if (variant !== undefined || match.previous) return;
    const old = this.open(this.byKey.get(key))
      .filter(isLive)
      .find(({ entry }) => !entry?.synced?.moved);
    if (!old || old.collection.id === match.home.id) return;
    this.claimed.add(old.id);
    if (!type || old.variable.type === type) match.previous = old;
    else match.retyped ??= old;
  }
}
