import { groupBy } from '../../../model/data/group-by';
import { sameData } from '../../../model/data/same-data';
import { slug } from '../../../model/tokens/slug';
import { aliasDataOf, type AliasData, type NativeToken } from './mode-file';
import {
  nameFromFiles,
  type NativeCollection,
  type NativeVariable,
} from './native-collections';

/** The variable that alias data points at, if it was exported. */
export type FindTarget = (
  alias: AliasData,
  home: NativeCollection,
) => NativeVariable | undefined;

interface Use {
  alias: AliasData;
  token: NativeToken;
  home: NativeCollection;
}

function setKey({ setId, setName }: AliasData): string {
  return setId === undefined ? `name ${setName ?? ''}` : `id ${setId}`;
}

function usesIn(home: NativeCollection): Use[] {
  return home.files
    .flatMap(({ tokens }) => [...tokens.values()])
    .flatMap((token) =>
      aliasDataOf(token).map((alias) => ({ alias, token, home })),
    );
}

/** Whether the literal beside the alias could be the target's value. */
export function agrees(token: NativeToken, target: NativeVariable): boolean {
  if (token.extensions['com.figma.composedColor']) return true;
  return [...target.tokens.values()].some(
    ({ value }) =>
      sameData(value, token.value) ||
      (typeof value === 'string' && value.startsWith('{')),
  );
}

/** The collection that ids or its name show a set to be. */
function provenSet(
  uses: readonly Use[],
  collections: readonly NativeCollection[],
): NativeCollection | undefined {
  const setName = uses[0]?.alias.setName;
  const holdsId = ({ byFigmaId, byName }: NativeCollection): boolean =>
    uses.some(({ alias: { id, name } }) => {
      const found = byFigmaId.get(id ?? '');
      return found && (name === undefined || found === byName.get(name));
    });
  const isNamedAlike = (collection: NativeCollection): boolean =>
    collection.name === undefined &&
    slug(nameFromFiles(collection)) === slug(setName ?? '') &&
    uses.some(({ alias }) => collection.byName.has(alias.name ?? ''));
  return (
    collections.find(holdsId) ??
    collections.find(({ name }) => name !== undefined && name === setName) ??
    collections.find(isNamedAlike)
  );
}

/**
 * Ids into a library never match, and files get renamed. What is left is the
 * collection that has most of the targets' names, with values to match.
 */
function likelySet(
  uses: readonly Use[],
  collections: readonly NativeCollection[],
): NativeCollection | undefined {
  const setName = uses[0]?.alias.setName;
  let best: NativeCollection | undefined;
  let bestScore = 0;
  for (const collection of collections) {
    if (collection.name !== undefined && collection.name !== setName) continue;
    const verdicts = uses.flatMap((use) => {
      const target = collection.byName.get(use.alias.name ?? '');
      return target && use.home !== collection
        ? [agrees(use.token, target)]
        : [];
    });
    const score = verdicts.filter(Boolean).length;
    if (verdicts.length * 2 < uses.length || score <= bestScore) continue;
    best = collection;
    bestScore = score;
  }
  return best;
}

/** Works out which collection each set in the alias data is, and names it so. */
export function linkCollections(
  collections: readonly NativeCollection[],
): FindTarget {
  const uses = collections
    .flatMap(usesIn)
    .filter(({ alias }) => alias.setId ?? alias.setName);
  const usesBySet = groupBy(uses, ({ alias }) => setKey(alias));
  const sets = new Map<string, NativeCollection>();
  for (const identify of [provenSet, likelySet]) {
    for (const [key, members] of usesBySet) {
      const collection = sets.get(key) ?? identify(members, collections);
      if (!collection) continue;
      collection.name ??= members[0]?.alias.setName;
      sets.set(key, collection);
    }
  }

  return (alias, home) => {
    const { id = '', name = '', setId, setName } = alias;
    if (setId ?? setName) {
      const set = sets.get(setKey(alias));
      return set?.byFigmaId.get(id) ?? set?.byName.get(name);
    }
    // A composed colour names no set for a part in its own collection.
    const holder = collections.find(({ byFigmaId }) => byFigmaId.has(id));
    return holder?.byFigmaId.get(id) ?? home.byName.get(name);
  };
}
