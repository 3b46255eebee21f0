import { baseName, folderOf } from '../../../model/data/file-paths';
import { groupBy } from '../../../model/data/group-by';
import type { Format } from '../../assemble/format';
import type { Search } from './search';
import { readSource, type SharedInput, type Source } from './source';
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

/** Each format in turn takes its own from what the others have left. */
function sourcesAmong(
  paths: readonly string[],
  formats: readonly Format[],
  { formatOf }: Search,
  shared: SharedInput,
): Source[] {
  const sources: Source[] = [];
  for (const [stated, all] of groupBy(paths, formatOf)) {
    const isStated = stated !== undefined;
    let left = all;
    for (const format of formats.filter(({ id }) => id === (stated ?? id))) {
      for (let n = 0; n < SOURCES_OF_A_FORMAT && left.length > 0; n++) {
        const source = readSource(format, left, { ...shared, isStated });
        if (!source) break;
        sources.push(source);
        const own = new Set(source.paths);
        const before = left.length;
        left = left.filter(
          (path) => !own.has(path) && source.files.isUnrecognised(path),
        );
        if (left.length === before) left = [];
      }
    }
  }
  return sources;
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
  return [...clusters.values()]
    .sort(([a], [b]) => Number(!!a?.demotion) - Number(!!b?.demotion))
    .flatMap((members) => {
      const { home = '', demotion } = members[0] ?? {};
      const paths = members.map(({ path }) => path);
      return sourcesAmong(paths, formats, search, shared).map((source) => ({
        ...source,
        home,
        demotion,
        isBuilt: source.paths.some(
          (path) => search.buildRoleOf?.(path) === 'source',
        ),
      }));
    });
}
