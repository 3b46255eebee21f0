import { themesFor } from '../../formats/read/dtcg/primer-overrides';
import type { Conventions } from './conventions';
import { tokensUnder, type Draft, type DraftCollection } from './draft';
import { addContext, markersOf } from './edit-resolver';
import { Refusal } from './text/refusal';
import { modeTable, removeWithin, tableCollection } from './slots';
import type { Spot } from './text/spot';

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
  modes.push(mode);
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

  rename(collection: DraftCollection, mode: string, name: string): void {
    const { spot: owner } = collection;
    const keys = this.keys(collection, mode);
    if (!owner && keys.length === 0) {
      throw new Refusal(
        `The files give "${mode}" no name, as there is no resolver. Add a resolver, or keep the name.`,
      );
    }
    const { renames } = this;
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
