import { isStyleType } from '../../figma/file/style-value';
import type { LocalCollection } from '../../figma/ledger/file-index';
import { looseName } from '../../model/data/loose-name';
import { Pairing } from '../../model/data/pairing';
import {
  keyOf,
  type DesiredCollection,
  type DesiredVariable,
  type Layout,
} from '../desired/layout';
import type { Claim } from '../ownership/claim';
import type { MatchContext } from './match-context';

function syncedKeys({ ledger }: LocalCollection): Set<string> {
  const keys = new Set<string>();
  for (const { synced } of ledger.entries.values()) {
    if (synced && !synced.moved) keys.add(keyOf(synced));
  }
  return keys;
}

type Members = (collection: DesiredCollection) => DesiredVariable[];
type CollectionPairing = Pairing<DesiredCollection, LocalCollection>;

/** Pairs with the collections that the input's source has synced. */
function pairOwn(
  pairing: CollectionPairing,
  { collections }: Claim,
  members: Members,
): void {
  const keys = new Map(
    [...collections].map((each) => [each, syncedKeys(each)]),
  );
  const shared = (next: DesiredCollection, old: LocalCollection): number =>
    members(next).filter(({ key }) => keys.get(old)?.has(key)).length;
  const hasName = (next: DesiredCollection, old: LocalCollection): boolean =>
    collections.has(old) && old.ledger.header?.name === next.name;

  pairing.by(
    (next, old) =>
      hasName(next, old) && (members(next).length === 0 || shared(next, old)),
  );
  // Renamed in the repo: most of the collection's tokens go on under a new name.
  pairing.by((next, old) => {
    const count = collections.has(old) ? shared(next, old) : 0;
    return count * 2 > (keys.get(old)?.size ?? 0) && count;
  });
  pairing.by(hasName);
  // Renamed, and cut down too: most of what is left was in one collection.
  pairing.by((next, old) => {
    const count = collections.has(old) ? shared(next, old) : 0;
    return count * 2 > members(next).length && count;
  });
}

/** Pairs with the collections that no other source has synced. */
function pairFree(
  pairing: CollectionPairing,
  layout: Layout,
  { claim, questions }: MatchContext,
  members: Members,
): void {
  const isHandMade = ({ id, ledger }: LocalCollection): boolean =>
    !ledger.header && !isStyleType(id);
  const namesakes = (next: DesiredCollection, old: LocalCollection): number => {
    const names = new Set(
      old.variables.map(({ name, type }) => `${type} ${looseName(name)}`),
    );
    return members(next).filter(({ name, type }) =>
      names.has(`${type} ${looseName(name)}`),
    ).length;
  };
  const likeness = (next: DesiredCollection, old: LocalCollection): number =>
    members(next).length > 0 || next.keepEmpty ? 1 + namesakes(next, old) : 0;
  const keyed = (next: DesiredCollection, old: LocalCollection): number => {
    // A snapshot has keys only if some token does.
    if (old.variables[0]?.key === undefined) return 0;
    const wanted = new Set(members(next).map(({ token }) => token.figma?.key));
    return old.variables.filter(({ key }) => key && wanted.has(key)).length;
  };

  pairing.by((next, old) => isHandMade(old) && keyed(next, old));
  pairing.by(
    (next, old) =>
      (!old.ledger.header || claim.collections.has(old)) &&
      old.name === next.figmaName &&
      likeness(next, old),
  );
  pairing.by(
    (next, old) =>
      isHandMade(old) &&
      looseName(old.name) === looseName(next.name) &&
      likeness(next, old),
  );

  // Names alone may be chance, and to adopt a variable overwrites its values.
  const offers = new Pairing(
    layout.collections.filter((next) => pairing.isOpen(next)),
    pairing.unpaired(),
  );
  offers.by((next, old) => {
    const count = isHandMade(old) ? namesakes(next, old) : 0;
    return (
      count * 2 >= Math.min(members(next).length, old.variables.length) && count
    );
  });
  for (const next of layout.collections) {
    const old = offers.get(next);
    if (!old) continue;
    const isMeant = questions.ask({
      key: `collection:${old.id}:${next.name}`,
      kind: 'collection',
      text: `"${old.name}" already has ${namesakes(next, old)} of the ${members(next).length} names in "${next.name}". Use it?`,
      ifYes: `Those variables of "${old.name}" take the tokens' values, and their layers stay bound.`,
      ifNo: `"${next.figmaName}" is made beside it.`,
    });
    if (isMeant) pairing.set(next, old);
  }
}

/** Which of the file's collections each incoming one is. Another source's is never among them unless the user has picked it. */
export function pairCollections(
  layout: Layout,
  context: MatchContext,
  members: Members,
): CollectionPairing {
  const { file, choices, claim } = context;
  const pairing = new Pairing(layout.collections, [...file.local.values()]);
  for (const desired of layout.collections) {
    const id =
      desired.styles ?? desired.id ?? choices.collections?.get(desired.name);
    const chosen = id === null ? id : file.local.get(id ?? '');
    if (chosen !== undefined) pairing.set(desired, chosen);
  }
  pairOwn(pairing, claim, members);
  pairFree(pairing, layout, context, members);
  return pairing;
}
