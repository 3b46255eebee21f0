import type { FileIndex } from '../../figma/ledger/file-index';
import {
  definitionsIn,
  type Token,
  type TokenSet,
} from '../../model/tokens/token-set';
import { aliasesIn } from '../../model/tokens/token-value';
import { ROOT } from '../../model/tokens/variable-names';
import { keyOf, type DesiredVariable, type Layout } from '../desired/layout';
import { syncedSources, type SyncedSource } from './synced-sources';

/** The same for a token's path and for the legal one that the ledger has. */
export function flat(path: string): string {
  return path.replace(/[.$]/g, '_');
}

/** The path that a token had for one of its modes, in another reading. */
interface Former {
  mode: string;
  path: string;
  /** A layer that sets no mode gets this mode's value. */
  isShown: boolean;
}

/** The mode whose value shows by default. Figma gets a copy of it if the default mode has none. */
function shownMode(
  { values }: Token,
  modes: readonly string[],
  { tokens }: TokenSet,
): string | undefined {
  const mode = modes.find((each) => values.has(each));
  if (mode === modes[0]) return mode;
  // A copied alias would show its target's default, and not that mode's value.
  const varies = definitionsIn(values)
    .flatMap(({ value }) => aliasesIn(value))
    .some(({ path }) => tokens.get(path)?.formerPaths);
  return varies ? undefined : mode;
}

/** The default mode's comes first. A composite's part follows its composite. */
export function formersOf({ token }: DesiredVariable, set: TokenSet): Former[] {
  const owner = set.tokens.get(token.part?.path ?? token.path);
  if (!owner?.formerPaths) return [];
  const { formerPaths } = owner;
  const { modes = [] } =
    set.collections.find(({ name }) => name === owner.collection) ?? {};
  const shown = shownMode(owner, modes, set);
  const stem = (path: string): string => path.replace(`.${ROOT}`, '');
  const suffix = token.path.slice(stem(owner.path).length);
  return modes.flatMap((mode) => {
    const former = formerPaths.get(mode);
    if (former === undefined) return [];
    const path = token.part ? stem(former) + suffix : former;
    return { mode, path, isShown: mode === shown };
  });
}

/** By the path that the source has synced, the one that its token has now. */
function successorsIn(
  source: SyncedSource,
  formers: ReadonlyMap<string, Former[]>,
  layout: Layout,
): Map<string, string> {
  const known = new Set(source.tokens.map(({ synced }) => synced.path));
  const gone = new Map(
    [...known]
      .filter((path) => !layout.variables.has(keyOf({ path })))
      .map((path) => [flat(path), path]),
  );
  const moded = new Set(
    source.tokens
      .filter(({ collection }) => collection.modes.length > 1)
      .map(({ synced }) => flat(synced.path)),
  );
  const successors = new Map<string, string>();
  for (const [path, paths] of formers) {
    if (known.has(path)) continue;
    const [old] = paths
      .filter((former) => former.isShown || moded.has(flat(former.path)))
      .flatMap((former) => gone.get(flat(former.path)) ?? []);
    if (old !== undefined && !successors.has(old)) successors.set(old, path);
  }
  return successors;
}

/**
 * The file as if its tokens had been synced under the paths that they have in
 * this reading. Every rule of identity then finds them, so `color/light/page`
 * is renamed or moved when `light` becomes a mode. Only one variable can go on:
 * layers that are bound to `color/dark/page` would turn light if it did too.
 */
export function withPresentPaths(
  file: FileIndex,
  tokens: TokenSet,
  layout: Layout,
): FileIndex {
  const formers = new Map<string, Former[]>();
  for (const desired of layout.variables.values()) {
    const paths = formersOf(desired, tokens);
    if (paths.length > 0) formers.set(desired.path, paths);
  }
  if (formers.size === 0) return file;

  const local = new Map(file.local);
  for (const source of syncedSources(file)) {
    const successors = successorsIn(source, formers, layout);
    if (successors.size === 0) continue;
    const styles = new Set(source.tokens.map(({ id }) => id));
    for (const home of new Set([
      ...source.collections,
      ...source.tokens.map(({ collection }) => collection),
    ])) {
      const collection = local.get(home.id) ?? home;
      const entries = new Map(collection.ledger.entries);
      const restated = new Set(collection.ledger.restated);
      for (const [id, entry] of entries) {
        const { synced } = entry;
        const path = synced && successors.get(synced.path);
        if (!path || (synced.home !== undefined && !styles.has(id))) continue;
        entries.set(id, { ...entry, synced: { ...synced, path } });
        restated.add(id);
      }
      const ledger = { ...collection.ledger, entries, restated };
      local.set(home.id, { ...collection, ledger });
    }
  }
  return { ...file, local };
}
