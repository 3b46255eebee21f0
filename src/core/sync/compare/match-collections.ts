import { groupBy } from '../../model/data/group-by';
import type { FileIndex, LocalCollection } from '../../figma/ledger/file-index';
import {
  keyOf,
  type DesiredCollection,
  type DesiredVariable,
  type Layout,
} from '../desired/layout';
import type { Choices } from '../desired/choices';
import { matchModes, type ModeMatch } from './match-modes';
import { Pairing } from '../../model/data/pairing';
import { nameCell, type NameCell } from './synced-name';

export interface CollectionMatch {
  desired: DesiredCollection;
  /** Pending on a new collection. */
  id: string;
  existing?: LocalCollection;
  nameCell?: NameCell;
  modes: ModeMatch[];
}

function syncedKeys({ ledger }: LocalCollection): Set<string> {
  const keys = new Set<string>();
  for (const { synced } of ledger.entries.values()) {
    if (synced && !synced.moved) keys.add(keyOf(synced));
  }
  return keys;
}

function pairCollections(
  layout: Layout,
  file: FileIndex,
  choices: Choices,
  members: (collection: DesiredCollection) => DesiredVariable[],
): Pairing<DesiredCollection, LocalCollection> {
  const local = [...file.local.values()];
  const keys = new Map(local.map((each) => [each, syncedKeys(each)]));
  const size = (old: LocalCollection): number => keys.get(old)?.size ?? 0;
  const shared = (next: DesiredCollection, old: LocalCollection): number =>
    members(next).filter(({ key }) => keys.get(old)?.has(key)).length;
  const likeness = (next: DesiredCollection, old: LocalCollection): number => {
    const names = new Set(old.variables.map(({ name }) => name));
    const count = members(next).filter(({ name }) => names.has(name)).length;
    return members(next).length > 0 || next.keepEmpty ? 1 + count : 0;
  };

  const keyed = (next: DesiredCollection, old: LocalCollection): number => {
    // A snapshot has keys only if some token does.
    if (old.variables[0]?.key === undefined) return 0;
    const wanted = new Set(members(next).map(({ token }) => token.figma?.key));
    return old.variables.filter(({ key }) => key && wanted.has(key)).length;
  };

  const pairing = new Pairing(layout.collections, local);
  for (const desired of layout.collections) {
    const id = desired.styles ?? choices.collections?.get(desired.name);
    const chosen = id === null ? id : file.local.get(id ?? '');
    if (chosen !== undefined) pairing.set(desired, chosen);
  }
  pairing.by(
    (next, old) =>
      old.ledger.header?.name === next.name &&
      (members(next).length === 0 || shared(next, old)),
  );
  // Renamed in the repo: most of the collection's tokens go on under a new name.
  pairing.by((next, old) => {
    const count = shared(next, old);
    return count * 2 > size(old) && count;
  });
  pairing.by((next, old) => old.ledger.header?.name === next.name);
  pairing.by((next, old) => !old.ledger.header && keyed(next, old));
  pairing.by((next, old) => old.name === next.figmaName && likeness(next, old));
  pairing.by(
    (next, old) =>
      !old.ledger.header &&
      old.name.toLowerCase() === next.name.toLowerCase() &&
      likeness(next, old),
  );
  return pairing;
}

/** Finds each incoming collection, and its modes, in the file. By incoming name. */
export function matchCollections(
  layout: Layout,
  file: FileIndex,
  choices: Choices,
  newId: () => string,
): Map<string, CollectionMatch> {
  const groups = groupBy(
    layout.variables.values(),
    (variable) => variable.collection,
  );
  const members = ({ name }: DesiredCollection): DesiredVariable[] =>
    groups.get(name) ?? [];
  const pairing = pairCollections(layout, file, choices, members);

  const matches = new Map<string, CollectionMatch>();
  for (const desired of layout.collections) {
    const existing = pairing.get(desired);
    const match: CollectionMatch = {
      desired,
      id: existing?.id ?? newId(),
      existing,
      modes: matchModes(desired, existing, {
        members: members(desired),
        file,
        choices,
        newId,
      }),
    };
    if (existing && !desired.styles) {
      const synced = existing.ledger.header;
      const names = { synced, repo: desired.name, figma: existing.name };
      match.nameCell = nameCell(`collection:${desired.name}`, names, choices);
    }
    matches.set(desired.name, match);
  }
  return matches;
}
