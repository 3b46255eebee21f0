import { rankSources } from '../../../model/config/rank-sources';
import type { ModeSources } from '../../../model/config/reading-settings';
import { relativePath } from '../../../model/data/file-paths';
import type { TokenCollection } from '../../../model/tokens/token-set';
import type { Declaration } from '../../assemble/declaration';
import type { FormatInput } from '../../assemble/format';
import { listModes } from '../../modes/list-modes';
import { tokenCount, type Report } from '../../parse/report';
import { keySourceOf } from '../../parse/tree';
import type { StudioSet } from './read-sets';
import {
  modesByLikeness,
  modesByPath,
  overlap,
  type LooseCollection,
} from './set-modes';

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

/** The sets that the config makes modes of. */
export function statedSets(
  sets: readonly StudioSet[],
  input: FormatInput,
): Set<StudioSet> {
  return new Set(statedModes(sets, input).flatMap(setsIn));
}

/** Where a mode lacks a token, the earlier set's value holds, so none is lost. */
function isInEveryMode(path: string, { modes }: LooseCollection): boolean {
  return [...(modes?.values() ?? [])].every((sets) =>
    sets.some(({ byPath }) => byPath.has(path)),
  );
}

interface Loss {
  earlier: StudioSet;
  set: StudioSet;
  shared: number;
  first: Declaration;
}

/** Where a set's value holds in no mode, because of a later collection. */
function lossesIn(collections: readonly LooseCollection[]): Loss[] {
  return collections.flatMap((later, index) =>
    collections.slice(0, index).flatMap(({ first: earlier }) =>
      setsIn(later).flatMap((set) => {
        const { shared, changed } = overlap(earlier, set);
        const first = changed.find(({ path }) => isInEveryMode(path, later));
        return first ? { earlier, set, shared: shared.length, first } : [];
      }),
    ),
  );
}

function reportLoss(
  { earlier, set, shared, first }: Loss,
  report: Report,
): void {
  const message = `The sets "${earlier.name}" and "${set.name}" share ${tokenCount(shared)}, such as ${first.path}, and the later set wins. Add themes, or "modeFiles" in the config, to keep both values as modes.`;
  report.warning(
    'SET_OVERRIDDEN',
    message,
    keySourceOf(first.node),
    first.path,
  );
}

/** In the order of the sets, with a collection for each that is in no mode. */
function withPlainSets(
  moded: readonly LooseCollection[],
  sets: readonly StudioSet[],
): LooseCollection[] {
  const taken = new Set(moded.flatMap(setsIn));
  return sets.flatMap((set): LooseCollection[] =>
    taken.has(set)
      ? moded.filter(({ first }) => first === set)
      : [{ name: set.name, first: set }],
  );
}

/** Like sets are modes. Where that would lose values, the sets' paths may show modes that keep them. */
function inferredModes(sets: readonly StudioSet[]): LooseCollection[] {
  const lost = (moded: LooseCollection[]): number =>
    lossesIn(withPlainSets(moded, sets)).length;
  const alike = modesByLikeness(sets);
  const losses = lost(alike);
  // Modes such as "dark/text" and "dark/border" are parts of one.
  const isSplit = alike.some(({ modes }) =>
    [...(modes?.keys() ?? [])].some((mode) => mode.includes('/')),
  );
  if (losses === 0 && !isSplit) return alike;
  const byPath = modesByPath(sets);
  const joins = isSplit && byPath.length > 0 && byPath.length < alike.length;
  return lost(byPath) < losses + Number(joins) ? byPath : alike;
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
  const collections = withPlainSets(moded, sets);
  for (const loss of lossesIn(collections)) reportLoss(loss, input.report);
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
  const said = `Sets that define the same tokens are read as the modes of "${name}": ${listModes(modes)}.`;
  decisions.assume(
    'modeFiles',
    { [name]: modeSources(modes, sets, root) },
    said,
    source,
  );
}
