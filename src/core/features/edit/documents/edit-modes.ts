import { themesFor } from '../../../formats/read/dtcg/primer-overrides';
import type { Conventions } from './conventions';
import type { Draft, DraftCollection } from '../draft/draft';
import { addModeOfGroups, writtenTokens } from './edit-groups';
import { removeToken } from './move-tokens';
import { addContext, markersOf } from './edit-resolver';
import { Refusal } from '../text/refusal';
import { withModeName } from '../intent/mode-name-in';
import {
  addModeOfSets,
  removeModeOfSets,
  renameModeOfSets,
} from '../sets/set-modes';
import {
  modeTable,
  ownSlot,
  readSlot,
  removeWithin,
  tableCollection,
  writeSlot,
} from './slots';
import type { Spot } from '../text/spot';
import { tokensUnder } from '../draft/token-object';

export function addMode(
  draft: Draft,
  collection: DraftCollection,
  mode: string,
): void {
  const { spot, modes } = collection;
  if (spot && draft.resolver) addContext(draft, collection, spot, mode);
  else if (spot)
    markersOf(spot)
      .at('modes')
      .set([...modes, mode]);
  else if (collection.groups) addModeOfGroups(collection.groups, mode);
  else if (usesSets(draft, collection)) addModeOfSets(draft, collection, mode);
  else if (modes.length === 1) nameOnlyMode(draft, collection);
  modes.push(mode);
}

/** Whether files or sets are a collection's modes, or are to be. A lone DTCG file stays alone. */
function usesSets(
  draft: Draft,
  { name, modes, spot }: DraftCollection,
): boolean {
  if (draft.resolver || spot) return false;
  const isLoneFile = draft.format === 'dtcg' && draft.inputs.size === 1;
  return draft.hasModeSources(name) || (modes.length === 1 && !isLoneFile);
}

/** A token that kept a plain value would leave the collection once that has modes. */
function nameOnlyMode(
  draft: Draft,
  { name, modes: [mode = ''] }: DraftCollection,
): void {
  for (const token of draft.reading.tokens.tokens.values()) {
    if (token.collection !== name) continue;
    for (const spot of draft.spotsOf(token)) {
      const { value } = readSlot(ownSlot(spot));
      if (!modeTable(spot))
        writeSlot(ownSlot(spot), {
          ...readSlot(ownSlot(spot)),
          value: new Map([[mode, value]]),
        });
    }
  }
}

/** Every key in a token that names a mode, with the key that another name would have. */
function modeKeys(
  draft: Draft,
  conventions: Conventions,
  collection: DraftCollection,
  mode: string,
  homeOf: (token: Spot) => string,
): { token: Spot; spot: Spot; keyFor(name: string): string }[] {
  return draft.roots
    .flatMap((root) => [...tokensUnder(root)])
    .flatMap((token) => {
      const own = conventions.ownModeKeys.of(collection.name, mode) ?? [];
      const depth = own.findIndex((key) => withModeName(key, mode, mode));
      const named = token.at(...own.slice(0, depth + 1));
      if (depth >= 0 && named.exists && homeOf(token) === collection.name) {
        const keyFor = (name: string): string =>
          named.key === mode
            ? name
            : (withModeName(named.key, mode, name) ?? name);
        return [{ token, spot: named, keyFor }];
      }
      const table = modeTable(token);
      if (
        !table ||
        tableCollection(draft, table, homeOf(token)) !== collection
      ) {
        return [];
      }
      const isPrimer = table.kind === 'primer';
      const keys = isPrimer ? conventions.themesOf(mode) : [mode];
      const keyFor = (name: string): string =>
        isPrimer ? conventions.themesOf(name)[0] : name;
      return [...new Set(keys).values()]
        .map((key) => table.spot.at(key))
        .concat(markersOf(token).at('standIns', mode))
        .concat(markersOf(token).at('styles', mode))
        .filter((spot) => spot.exists)
        .map((spot) => ({ token, spot, keyFor }));
    });
}

/** Changes to the modes of the collections, which go by their names before any of them. */
export class ModeEditor {
  private readonly renames: (() => void)[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly conventions: Conventions,
    /** The collection of the token at a path. */
    private readonly homeOf: (path: string) => string,
  ) {}

  private keys(
    collection: DraftCollection,
    mode: string,
  ): ReturnType<typeof modeKeys> {
    return modeKeys(this.draft, this.conventions, collection, mode, (token) =>
      this.homeOf(token.keys.join('.')),
    );
  }

  remove(collection: DraftCollection, mode: string): void {
    const modes = collection.modes.filter((other) => other !== mode);
    const [first] = modes;
    if (first === undefined) {
      throw new Refusal(
        `"${mode}" is the only mode. Remove its tokens instead.`,
      );
    }
    if (usesSets(this.draft, collection))
      removeModeOfSets(this.draft, collection.name, mode);
    if (collection.groups?.byMode.delete(mode))
      this.removeGroups(collection, mode);
    const borrowed = new Set(modes.flatMap(themesFor));
    for (const { token, spot } of this.keys(collection, mode)) {
      const isPrimer = modeTable(token)?.kind === 'primer';
      if (!isPrimer || !borrowed.has(spot.key)) removeWithin(token, spot);
    }
    collection.modes = modes;
    const { spot } = collection;
    if (!spot) return;
    spot.at('contexts', mode).remove();
    if (spot.at('default').text === mode) spot.at('default').set(first);
    if (!this.draft.resolver) markersOf(spot).at('modes').set(modes);
    this.draft.listSources();
  }

  private removeGroups({ name }: DraftCollection, mode: string): void {
    const { draft } = this;
    for (const token of draft.reading.tokens.tokens.values()) {
      const paths = new Map(draft.pathsInGroups.get(token.path));
      const path = paths.get(mode);
      paths.delete(mode);
      if (token.collection !== name || [...paths.values()].includes(path ?? ''))
        continue;
      const written = writtenTokens(draft, token).find(
        (one) => one.path === path,
      );
      if (written) removeToken(draft, written);
    }
  }

  rename(collection: DraftCollection, mode: string, name: string): void {
    const { spot: owner } = collection;
    const keys = this.keys(collection, mode);
    const { renames, draft } = this;
    if (usesSets(draft, collection) || collection.groups) {
      renames.push(() => renameModeOfSets(draft, collection, mode, name));
    } else if (!owner && keys.length === 0) {
      throw new Refusal(
        `The files give "${mode}" no name that could be changed. Keep the name, or change the files by hand.`,
      );
    }
    for (const { spot, keyFor } of keys)
      renames.push(spot.renamer(keyFor(name)));
    if (!owner) return;
    const context = owner.at('contexts', mode);
    const markers = markersOf(owner);
    const named = [owner.at('default'), ...markers.at('modes').children];
    for (const spot of named.filter(({ text }) => text === mode)) {
      renames.push(() => spot.set(name));
    }
    if (context.exists) renames.push(context.renamer(name));
    else if (this.draft.resolver)
      renames.push(() => markers.at('mode').set(name));
  }

  /** Renames all at once, so that modes may swap names. */
  finish(): void {
    for (const rename of this.renames) rename();
  }
}
