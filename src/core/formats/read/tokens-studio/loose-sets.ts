import { rankSources } from '../../../model/config/rank-sources';
import {
  baseName,
  commonFolder,
  relativePath,
} from '../../../model/data/file-paths';
import type { ModeSources } from '../../../model/config/reading-settings';
import { uniqueNames } from '../../../model/data/unique-names';
import type { TokenCollection } from '../../../model/tokens/token-set';
import type { Declaration } from '../../assemble/declaration';
import type { FormatInput } from '../../assemble/format';
import { agree } from '../../assemble/rivals';
import { tokenCount, type Report } from '../../parse/report';
import { keySourceOf } from '../../parse/tree';
import type { StudioSet } from './read-sets';

/** A collection of sets that no theme uses. */
export interface LooseCollection {
  name: string;
  first: StudioSet;
  /** Absent for one set that is a collection by itself. Of a mode's sets, the later wins. */
  modes?: Map<string, StudioSet[]>;
}

const UNNAMED = 'Modes';

/** The tokens of `set` that `earlier` has too, and those of them that have another value. */
function overlap(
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
  if ([first, set].every(({ name }) => /light|dark/i.test(name)))
    return shared.length > 0;
  const size = Math.max(first.tokens.length, set.tokens.length);
  // A set that only repeats a part of another completes it.
  return (
    shared.length > size / 2 && (changed.length > 0 || shared.length === size)
  );
}

/** Sets that define mostly the same tokens are modes, called after their folder. */
function inferredModes(sets: readonly StudioSet[]): LooseCollection[] {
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
      all.forEach((set, index) => modes.set(unique(names[index] ?? ''), [set]));
      const name =
        baseName(folder) ||
        (unnamed++ === 0 ? UNNAMED : `${UNNAMED} (${names.join(', ')})`);
      return { name, first: all[0], modes };
    });
}

function statedModes(
  sets: readonly StudioSet[],
  { config, root }: FormatInput,
): LooseCollection[] {
  const addresses = sets.map(({ address }) => address);
  const matching = (globs: readonly string[]): StudioSet[] =>
    [...rankSources(globs, root, addresses).ranks]
      .sort(([, a], [, b]) => a - b)
      .flatMap(([address]) => sets.filter((set) => set.address === address));
  return Object.entries(config.modeFiles ?? {}).flatMap(([name, sources]) => {
    const modes = new Map(
      Object.entries(sources).map(([mode, globs]) => [mode, matching(globs)]),
    );
    const used = new Set([...modes.values()].flat());
    const first = sets.find((set) => used.has(set));
    return first ? { name, first, modes } : [];
  });
}

function setsIn({ first, modes }: LooseCollection): StudioSet[] {
  return modes ? [...new Set([...modes.values()].flat())] : [first];
}

/** Where a mode lacks a token, the earlier set's value holds, so none is lost. */
function isInEveryMode(path: string, { modes }: LooseCollection): boolean {
  return [...(modes?.values() ?? [])].every((sets) =>
    sets.some(({ byPath }) => byPath.has(path)),
  );
}

function reportOverridden(
  collections: readonly LooseCollection[],
  report: Report,
): void {
  collections.forEach((later, index) => {
    for (const { first: earlier } of collections.slice(0, index)) {
      for (const set of setsIn(later)) {
        const { shared, changed } = overlap(earlier, set);
        const [first] = changed;
        if (!first || !isInEveryMode(first.path, later)) continue;
        const message = `The sets "${earlier.name}" and "${set.name}" share ${tokenCount(shared.length)}, such as ${first.path}, and the later set wins. Add themes, or "modeFiles" in the config, to keep both values as modes.`;
        report.warning(
          'SET_OVERRIDDEN',
          message,
          keySourceOf(first.node),
          first.path,
        );
      }
    }
  });
}

/** The config, or else their structure, says which sets are modes. Any other is a collection. */
export function looseCollections(
  sets: readonly StudioSet[],
  input: FormatInput,
): LooseCollection[] {
  const inferred = inferredModes(sets);
  const moded = input.config.modeFiles ? statedModes(sets, input) : inferred;
  const taken = new Set(moded.flatMap(setsIn));
  for (const one of inferred) {
    if (!one.modes || setsIn(one).some((set) => taken.has(set))) continue;
    const modes = modeSources(
      [...one.modes.keys()],
      [...one.modes.values()],
      input.root,
    );
    input.decisions.offers.push({
      setting: 'modeFiles',
      collection: one.name,
      modes,
    });
  }
  const collections = sets.flatMap((set): LooseCollection[] =>
    taken.has(set)
      ? moded.filter(({ first }) => first === set)
      : [{ name: set.name, first: set }],
  );
  reportOverridden(collections, input.report);
  return collections;
}

function modeSources(
  modes: readonly string[],
  sets: readonly StudioSet[][],
  root: string,
): ModeSources {
  return Object.fromEntries(
    modes.map((mode, index) => [
      mode,
      (sets[index] ?? []).map(({ address }) => relativePath(root, address)),
    ]),
  );
}

/** Tells that sets were taken for modes, once their collection has its name. */
export function tellModeSets(
  { name, modes, source }: TokenCollection,
  sets: readonly StudioSet[][],
  { config, decisions, root }: FormatInput,
): void {
  if (config.modeFiles) return;
  const said = `Sets that define the same tokens are read as the modes of "${name}": ${modes.join(', ')}.`;
  decisions.assume(
    'modeFiles',
    { [name]: modeSources(modes, sets, root) },
    said,
    source,
  );
}
