import {
  baseName,
  commonFolder,
  relativePath,
} from '../../../model/data/file-paths';
import { uniqueNames } from '../../../model/data/unique-names';
import type { Declaration } from '../../assemble/declaration';
import { agree } from '../../assemble/rivals';
import { inferModeFiles } from '../../modes/infer-mode-files';
import { lightOrDark, namesBase, namesScheme } from '../../modes/mode-words';
import { shapesOf } from '../../modes/shared-names';
import type { StudioSet } from './read-sets';

/** A collection of sets that no theme uses. */
export interface LooseCollection {
  name: string;
  first: StudioSet;
  /** Absent for one set that is a collection by itself. Of a mode's sets, the later wins. */
  modes?: Map<string, StudioSet[]>;
}

/** For the collections that no folder names. */
function nameFor(index: number, modes: readonly string[]): string {
  return index === 0 ? 'Modes' : `Modes (${modes.join(', ')})`;
}

/** The tokens of `set` that `earlier` has too, and those of them that have another value. */
export function overlap(
  earlier: StudioSet,
  set: StudioSet,
): Record<'shared' | 'changed', Declaration[]> {
  const shared = set.tokens.filter(({ path }) => earlier.byPath.has(path));
  const changed = shared.filter(
    (token) => !agree(token, earlier.byPath.get(token.path) ?? token),
  );
  return { shared, changed };
}

function areAlternatives(first: StudioSet, set: StudioSet): boolean {
  const { shared, changed } = overlap(first, set);
  if ([first, set].every(({ name }) => lightOrDark(name)))
    return shared.length > 0;
  const size = Math.max(first.tokens.length, set.tokens.length);
  // A set that only repeats a part of another completes it.
  return (
    shared.length > size / 2 && (changed.length > 0 || shared.length === size)
  );
}

/** A set that overrides only a part of a base takes the rest from it. A dark set that lacks a token of the light one has a gap. */
function buildsOn(set: StudioSet, base: StudioSet): boolean {
  const isBase = namesBase(baseName(base.name)) && !namesScheme(base.name);
  return isBase && base.tokens.some(({ path }) => !set.byPath.has(path));
}

/** Sets that define mostly the same tokens are modes, called after their folder. */
export function modesByLikeness(sets: readonly StudioSet[]): LooseCollection[] {
  const families: [StudioSet, ...StudioSet[]][] = [];
  for (const set of sets) {
    const home = families.find(([first]) => areAlternatives(first, set));
    if (home) home.push(set);
    else families.push([set]);
  }
  let unnamed = 0;
  return families
    .filter(({ length }) => length > 1)
    .map((all) => {
      const folder = commonFolder(all.map(({ name }) => name));
      const names = all.map(({ name }) => relativePath(folder, name));
      const modes = new Map<string, StudioSet[]>();
      // Two files of one name may each hold a set of one name.
      const unique = uniqueNames(' ');
      all.forEach((set, index) =>
        modes.set(
          unique(names[index] ?? ''),
          buildsOn(set, all[0]) ? [all[0], set] : [set],
        ),
      );
      const name = baseName(folder) || nameFor(unnamed++, names);
      return { name, first: all[0], modes };
    });
}

/** The modes that the sets would be as plain files, such as `card` and `dark/card`. */
export function modesByPath(sets: readonly StudioSet[]): LooseCollection[] {
  const byFile = new Map(sets.map((set) => [`${set.name}.json`, set]));
  const outlines = Array.from(byFile, ([file, { byPath }]) => ({
    file,
    values: byPath,
  }));
  const { collections } = inferModeFiles([shapesOf(outlines, agree)]);
  const inModes = new Set(
    collections.flatMap(({ modes }) => [...modes.values()].flat()),
  );
  const others = [...byFile].flatMap(([file, set]) =>
    inModes.has(file) ? [] : set,
  );
  return collections.flatMap(({ name, modes: files }, index) => {
    const setsOf = (list: string[]): StudioSet[] =>
      list.flatMap((file) => byFile.get(file) ?? []);
    const varying = setsOf([...files.values()].flat());
    // They come first in every mode, wherever the order of the sets has them.
    const bases = others.filter((set) =>
      varying.some((one) => overlap(set, one).changed.length > 0),
    );
    const modes = new Map(
      Array.from(files, ([mode, list]) => [mode, [...bases, ...setsOf(list)]]),
    );
    const first = sets.find(
      (set) => bases.includes(set) || varying.includes(set),
    );
    return first
      ? { name: name ?? nameFor(index, [...modes.keys()]), first, modes }
      : [];
  });
}
