import { baseName, folderOf } from '../../../model/data/file-paths';
import { groupBy } from '../../../model/data/group-by';
import { MEGABYTE } from '../../../model/data/limits';
import type { FileSet } from '../../input/file-set';
import type { Format } from '../../assemble/format';
import type { Search } from './search';
import { readSource, type SharedInput, type Source } from './source';
import { twinFiles } from './twin-files';
import { standingOf, type Demotion } from './standing';

export interface PlacedSource extends Source {
  /** The folder of the package that it lies in. */
  home: string;
  /** Why it gives way to other sources, if it does. */
  demotion?: Demotion;
  /** A Style Dictionary config names it. */
  isBuilt: boolean;
}

/** A format takes one export or one set of themes at a time. This many are told apart. */
const SOURCES_OF_A_FORMAT = 8;

/** The source, with each file that only repeats another as a source of its own. */
function withTwinsApart(
  source: Source,
  format: Format,
  shared: SharedInput,
): Source[] {
  const twins = source.files.hasManifest() ? [] : twinFiles(source);
  if (twins.length === 0) return [source];
  const rest = source.paths.filter((path) => !twins.includes(path));
  const parts = [rest, ...twins.map((path) => [path])].map((paths) =>
    readSource(format, paths, shared),
  );
  return parts.every((part) => part !== undefined) ? parts : [source];
}

/** Each format in turn takes its own from what the others have left. */
function sourcesAmong(
  paths: readonly string[],
  formats: readonly Format[],
  { formatOf, isChosen }: Search,
  shared: SharedInput,
): Source[] {
  const sources: Source[] = [];
  for (const [stated, all] of groupBy(paths, formatOf)) {
    const isStated = stated !== undefined;
    let left = all;
    for (const format of formats.filter(({ id }) => id === (stated ?? id))) {
      const shares: string[] = [];
      for (let n = 0; n < SOURCES_OF_A_FORMAT && left.length > 0; n++) {
        const source = readSource(format, left, { ...shared, isStated });
        if (!source) break;
        const mayPart = !isChosen && !source.statesModes;
        sources.push(
          ...(mayPart ? withTwinsApart(source, format, shared) : [source]),
        );
        const own = new Set(source.paths);
        const before = left.length;
        left = left.filter(
          (path) => !own.has(path) && source.files.isUnrecognised(path),
        );
        if (left.length === before) left = [];
        shares.push(...(source.shares ?? []));
      }
      if (shares.length > 0) {
        const open = new Set([...left, ...shares]);
        left = all.filter((path) => open.has(path));
      }
    }
  }
  return sources;
}

/** Output can be a hundred times its source, and is only read to be named. */
const SAMPLE_BYTES = MEGABYTE;

function isSubstantial({ demotion, tokens }: PlacedSource): boolean {
  return !demotion && tokens.tokens.size >= 20;
}

/** The files that fit the sample. The others are listed with the reason, unread. */
function sampleOf(
  paths: readonly string[],
  { reason }: Demotion,
  files: FileSet,
): string[] {
  let room = SAMPLE_BYTES;
  return paths.filter((path) => {
    const size = files.contents.sizeOf(path);
    const fits = size <= room;
    if (fits) room -= size;
    else files.ignore(path, reason);
    return fits;
  });
}

/** Every source of tokens among the candidates, package by package. */
export function findSources(
  formats: readonly Format[],
  search: Search,
  shared: SharedInput,
): PlacedSource[] {
  const { files } = shared;
  const packages = new Set(
    files.paths
      .filter((path) => baseName(path) === 'package.json')
      .map(folderOf),
  );
  function homeOf(path: string): string {
    let folder = search.isChosen ? '' : folderOf(path);
    while (folder !== '' && !packages.has(folder)) folder = folderOf(folder);
    return folder;
  }

  const placed = search.candidates.map((path) => ({
    path,
    home: homeOf(path),
    demotion: standingOf(path, search, files),
  }));
  const clusters = groupBy(placed, ({ home, demotion }) =>
    JSON.stringify([home, demotion]),
  );
  // The sources go first, so that output cannot use up the limits of size.
  const ordered = [...clusters.values()].sort(
    ([a], [b]) => Number(!!a?.demotion) - Number(!!b?.demotion),
  );
  const found: PlacedSource[] = [];
  for (const members of ordered) {
    const { home = '', demotion } = members[0] ?? {};
    const all = members.map(({ path }) => path);
    const isOutranked =
      demotion && !demotion.unlessUnique && found.some(isSubstantial);
    const paths = isOutranked ? sampleOf(all, demotion, files) : all;
    for (const source of sourcesAmong(paths, formats, search, shared)) {
      const isBuilt = source.paths.some(
        (path) => search.buildRoleOf?.(path) === 'source',
      );
      found.push({ ...source, home, demotion, isBuilt });
    }
  }
  return found;
}
