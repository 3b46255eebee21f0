import type { Step } from '../../figma/file/step';
import type { LocalCollection } from '../../figma/ledger/file-index';
import { isNewer } from '../../figma/ledger/read-ledger';
import type { Finding } from '../../model/findings/finding';
import type { Comparison } from '../compare/compare';
import type { Choices } from '../desired/choices';
import { isRemoved, type Removal } from './removals';

/** A collection that the source synced and no longer has. */
export interface DroppedCollection {
  collection: LocalCollection;
  /** The push removes all its variables, and so the collection too. */
  goes: boolean;
}

export function droppedCollections(
  { claim, collections, layout, file, variables }: Comparison,
  removals: readonly Removal[],
  { prune }: Choices,
): DroppedCollection[] {
  if (layout.incomplete || layout.isPart) return [];
  const pushed = new Set(collections.map(({ id }) => id));
  const dropped = [...claim.collections].filter(
    ({ id, ledger }) => !pushed.has(id) && !isNewer(ledger),
  );
  if (dropped.length === 0) return [];
  const offered = new Set(removals.map(({ compared }) => compared.id));
  const removed = new Set(
    removals.filter(isRemoved).map(({ compared }) => compared.id),
  );
  const extended = new Set(
    [...file.collections.values()].map(({ extension }) => extension?.parentId),
  );
  const moving = new Set(variables.map(({ previous }) => previous?.collection));
  return dropped.flatMap((collection) => {
    const ids = collection.variables.map(({ id }) => id);
    // All its tokens live on elsewhere, and its variables lead bound layers there.
    if (
      (ids.length > 0 || moving.has(collection)) &&
      !ids.some((id) => offered.has(id))
    )
      return [];
    const isAsked = ids.length > 0 || prune === true;
    const goes =
      isAsked &&
      ids.every((id) => removed.has(id)) &&
      !extended.has(collection.id);
    return { collection, goes };
  });
}

export function collectionRemoval({
  collection,
  goes,
}: DroppedCollection): Step[] {
  const { id, name } = collection;
  return goes ? [{ op: 'remove-collection', id, before: name }] : [];
}

export function droppedFindings({
  collection,
  goes,
}: DroppedCollection): Finding[] {
  if (goes) return [];
  const message = `"${collection.name}" is gone from the tokens. It is kept until you ask for the removal of all its variables.`;
  return [{ code: 'COLLECTION_REMOVED', severity: 'warning', message }];
}
