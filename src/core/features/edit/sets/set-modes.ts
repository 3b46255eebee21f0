import { groupBy } from '../../../model/data/group-by';
import { UNNAMED_MODE } from '../../../model/tokens/token-set';
import type { Draft, DraftCollection, DraftSource } from '../draft/draft';
import { Refusal } from '../text/refusal';
import type { Spot } from '../text/spot';
import { createSet, nameAfter, removeSet, setName } from './set-store';
import { addTheme, enableSet, removeTheme, themesOf } from './studio-themes';

/** The sources that serve one mode of a collection and nothing else. */
export function sourcesOnlyOf(
  { sources }: Draft,
  collection: string,
  mode: string | undefined,
): DraftSource[] {
  const isHere = (source: DraftSource): boolean =>
    source.collection === collection && source.mode === mode;
  const shared = new Set(
    sources.filter((source) => !isHere(source)).map(({ root }) => root.node),
  );
  return sources.filter(
    (source) => isHere(source) && !shared.has(source.root.node),
  );
}

/** Gives a mode, or with none a whole collection, a new set that wins over the others. */
export function addSet(
  draft: Draft,
  collection: string,
  mode: string | undefined,
): Spot {
  const hasModes = (draft.collection(collection)?.modes.length ?? 0) > 1;
  // A set that several modes share shows nothing of how one mode's is named.
  const model = draft.sources.findLast((source) =>
    source.mode === UNNAMED_MODE
      ? source.collection === collection
      : source.mode !== undefined &&
        sourcesOnlyOf(draft, collection, source.mode).includes(source),
  );
  const words =
    hasModes && mode !== undefined ? [collection, mode] : [collection];
  const name =
    model && mode !== undefined
      ? nameAfter(draft, model, mode)
      : setName(draft, words);
  const set = createSet(draft, name);
  draft.sources.push({ ...set, collection, mode });
  if (set.name !== undefined) enableSet(draft, collection, mode, set.name);
  return set.root;
}

export function addCollectionOfSets(
  draft: Draft,
  name: string,
  modes: readonly string[],
): void {
  const hasThemes = draft.themes.length > 0;
  for (const mode of modes) {
    if (hasThemes) addTheme(draft, name, mode);
    addSet(draft, name, mode);
  }
}

/** A collection's only mode gets its sets by name, so that a second can build on them. */
function nameOnlyMode(
  draft: Draft,
  { name, modes: [mode = ''] }: DraftCollection,
): void {
  const own = draft.sources.filter(({ collection }) => collection === name);
  if (
    themesOf(draft, name).length > 0 ||
    own.some((source) => source.mode !== undefined)
  )
    return;
  if (draft.themes.length > 0) addTheme(draft, name, mode);
  for (const source of own) {
    source.mode = mode;
    if (source.name !== undefined) enableSet(draft, name, mode, source.name);
  }
}

/** The new mode has the sets that all the others share, and one for each that another has alone. */
export function addModeOfSets(
  draft: Draft,
  collection: DraftCollection,
  mode: string,
): void {
  nameOnlyMode(draft, collection);
  const { name, modes } = collection;
  const ownOf = (other: string): DraftSource[] =>
    modes.length > 1 ? sourcesOnlyOf(draft, name, other) : [];
  const [model = ''] = modes.toSorted(
    (a, b) => ownOf(b).length - ownOf(a).length,
  );
  const own = ownOf(model);
  const theme = themesOf(draft, name).find((one) => one.mode === model);
  if (theme) addTheme(draft, name, mode, theme);

  const moded = draft.sources.filter(
    (source) => source.collection === name && source.mode !== undefined,
  );
  const uses = groupBy(moded, ({ root }) => root.node);
  for (const source of moded.filter((one) => one.mode === model)) {
    const isCommon = uses.get(source.root.node)?.length === modes.length;
    // A theme keeps every set of its model, so the draft must too.
    if (!own.includes(source) && !isCommon && !theme) continue;
    const added = { ...source, mode };
    if (own.includes(source)) {
      const set = createSet(draft, nameAfter(draft, source, mode), source);
      Object.assign(added, set, { model: source.root });
      if (set.name !== undefined)
        enableSet(draft, name, mode, set.name, source.name);
    }
    draft.sources.splice(draft.sources.indexOf(source) + 1, 0, added);
  }
}

/** A new file that got no token would not be read. Tokens Studio has empty sets. */
export function dropEmptyFiles(draft: Draft): void {
  if (draft.format === 'tokens-studio') return;
  const isEmpty = ({ root, model }: DraftSource): boolean =>
    !!model && root.children.length === 0;
  for (const source of draft.sources.filter(isEmpty)) removeSet(draft, source);
  draft.sources = draft.sources.filter((source) => !isEmpty(source));
}

export function removeModeOfSets(
  draft: Draft,
  collection: string,
  mode: string,
): void {
  const theme = themesOf(draft, collection).find((one) => one.mode === mode);
  if (theme) removeTheme(draft, theme);
  const isUsed = ({ name = '' }: DraftSource): boolean =>
    draft.themes.some(({ spot }) =>
      /enabled|source/.test(spot.at('selectedTokenSets', name).text ?? ''),
    );
  for (const source of sourcesOnlyOf(draft, collection, mode))
    if (!isUsed(source)) removeSet(draft, source);
  draft.sources = draft.sources.filter(
    (source) => source.collection !== collection || source.mode !== mode,
  );
}

/** Files keep their names, which the team's build relies on. The config gets the new one. */
export function renameModeOfSets(
  draft: Draft,
  collection: DraftCollection,
  mode: string,
  name: string,
): void {
  const theme = themesOf(draft, collection.name).find(
    (one) => one.mode === mode,
  );
  if (theme) return theme.spot.at('name').set(name);
  collection.newModeNames = new Map(collection.newModeNames).set(mode, name);
}

/** Gives the step that renames a collection: in its themes, or else in the config. */
export function renamerOfSets(
  draft: Draft,
  collection: DraftCollection,
  name: string,
): () => void {
  const themes = themesOf(draft, collection.name);
  if (
    collection.modes.length > 1 &&
    !collection.groups &&
    !draft.hasModeSources(collection.name)
  ) {
    throw new Refusal(
      `"${collection.name}" is called after its file or folder, as its tokens hold their own modes. Rename that, or keep the name.`,
    );
  }
  return () => {
    for (const { spot } of themes) spot.at('group').set(name);
    if (themes.length === 0) collection.newName = name;
  };
}
