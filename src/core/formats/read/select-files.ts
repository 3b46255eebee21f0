import {
  CONFIG_FILE,
  DEFAULT_CONFIG,
  type Config,
} from '../../model/config/config';
import {
  READING_SETTINGS,
  type ReadingSettings,
} from '../../model/config/reading-settings';
import { rankSources } from '../../model/config/rank-sources';
import type { InputOrigin } from '../../model/tokens/token-set';
import type { InstalledSource } from './absent-package';
import { readConfig } from './read-config';
import type { FileSet } from '../input/file-set';
import type { Search } from './sources/search';
import {
  baseName,
  folderOf,
  normalizePath,
  siblingPath,
} from '../../model/data/file-paths';
import type { FormatInput } from '../assemble/format';
import { nodeAt, type TreeNode } from '../parse/tree';
import type { Report } from '../parse/report';

export interface ReadOptions extends Pick<
  InputOrigin,
  'repository' | 'location'
> {
  /** One of the config's brands. By default, the first. */
  brand?: string;
  /** The files were picked one by one, so the config's sources and brands do not apply. */
  picked?: boolean;
  /** The user's corrections. Where the input's config has a setting, that wins. */
  settings?: ReadingSettings;
}

export interface Selection
  extends
    Search,
    Pick<
      FormatInput,
      'rankOf' | 'config' | 'statesRemBase' | 'root' | 'bareSizeOf'
    > {
  brand?: string;
  /** Where the config is, if the input has one. */
  configFolder?: string;
  configTree?: TreeNode;
  /** What the builds of some files also read from packages that are not in the input. */
  installedFor?(paths: ReadonlySet<string>): InstalledSource[];
  /** The settings that the input's own config gives. */
  fixed: (keyof ReadingSettings)[];
}

/** A glob, and the keys that lead to it in the config. */
interface Pattern {
  glob: string;
  keys: string[];
}

function patternsOf(
  globs: readonly string[] = [],
  ...keys: string[]
): Pattern[] {
  return globs.map((glob, index) => ({ glob, keys: [...keys, String(index)] }));
}

function chooseBrand(
  config: Config,
  wanted: string | undefined,
  root: TreeNode | undefined,
  report: Report,
): string | undefined {
  const brands = Object.keys(config.brands ?? {});
  if (wanted === undefined || brands.includes(wanted))
    return wanted ?? brands[0];
  const advice =
    brands.length > 0
      ? `Use one of ${brands.join(', ')}.`
      : `Name its sources under "brands" in ${CONFIG_FILE}.`;
  const node = nodeAt(root, ['brands']) ?? root;
  report.loss(
    'UNKNOWN_BRAND',
    `There is no brand "${wanted}". ${advice}`,
    node?.position,
  );
  return undefined;
}

export function nothingSelected(files: FileSet): Selection {
  const [root = ''] = files.folder.split('/');
  return {
    config: DEFAULT_CONFIG,
    root,
    fixed: [],
    candidates: [],
    rankOf: () => 0,
    baseOf: () => files.folder,
    formatOf: () => undefined,
    isChosen: false,
  };
}

/** What chooses among a folder's files does not apply to files that were picked one by one. */
function forPickedFiles(config: Config, root: string, files: FileSet): Config {
  const hasEveryMode = Object.values(config.modeFiles ?? {})
    .flatMap(Object.values<string[]>)
    .every(
      (globs) => rankSources(globs, root, files.paths).unmatched.length === 0,
    );
  return {
    ...config,
    sources: undefined,
    brands: undefined,
    modeFiles: hasEveryMode ? config.modeFiles : undefined,
  };
}

/** Reads the config, if there is one, and picks the files to look in. */
export function selectFiles(
  files: FileSet,
  options: ReadOptions,
  report: Report,
): Selection {
  const none = nothingSelected(files);
  const configPath = findConfig(files);
  const configTree =
    configPath === undefined ? undefined : files.tree(configPath);
  if (configPath !== undefined) {
    files.use(configPath, 'config');
    files.contents.reportFaults(configPath, report);
  }
  const configFolder = configTree && folderOf(configTree.position.file);
  const root = configFolder ?? none.root;
  const given = configTree ? readConfig(configTree, report) : DEFAULT_CONFIG;
  const all = { ...options.settings, ...given };
  const config = options.picked ? forPickedFiles(all, root, files) : all;
  const brand = chooseBrand(config, options.brand, configTree, report);
  const formats = Object.entries(config.formats ?? {});
  const formatRanks = rankSources(
    formats.map(([glob]) => glob),
    root,
    files.paths,
  ).ranks;
  const selection: Selection = {
    ...none,
    config,
    root,
    brand,
    configFolder,
    configTree,
    statesRemBase: nodeAt(configTree, ['remBase']) !== undefined,
    fixed: READING_SETTINGS.filter((name) => given[name] !== undefined),
    formatOf: (path) => formats[formatRanks.get(path) ?? -1]?.[1],
  };
  if (options.brand !== undefined && brand === undefined) return selection;
  const visible = files.paths.filter((path) => !files.reasonToPassOver(path));
  return config.sources || brand !== undefined
    ? chooseFiles(selection, visible, files, report)
    : { ...selection, candidates: visible };
}

/** Applies the config's sources and brands. */
function chooseFiles(
  selection: Selection,
  visible: readonly string[],
  files: FileSet,
  report: Report,
): Selection {
  const { config, brand, root: folder, configTree } = selection;
  const patterns = [
    ...patternsOf(config.sources, 'sources'),
    ...(brand === undefined
      ? []
      : patternsOf(config.brands?.[brand], 'brands', brand)),
  ];
  const globs = patterns.map(({ glob }) => glob);
  // A glob skips what is passed over; a file named in full is always read.
  const named = globs
    .map((glob) => normalizePath(`${folder}/${glob}`))
    .filter((path) => files.has(path));
  const paths = [...new Set([...visible, ...named])];
  const { ranks, unmatched } = rankSources(globs, folder, paths);
  for (const { glob, keys } of unmatched.flatMap(
    (index) => patterns[index] ?? [],
  )) {
    const message = `"${glob}" matches no file. Include the whole folder, or correct the pattern.`;
    report.loss('MISSING_SOURCE', message, nodeAt(configTree, keys)?.position);
  }

  // A shared catch-all must not bring in what only another brand names.
  const filesOf = (name: string): string[] => [
    ...rankSources(config.brands?.[name] ?? [], folder, paths).ranks.keys(),
  ];
  const own = new Set(brand === undefined ? [] : filesOf(brand));
  for (const other of Object.keys(config.brands ?? {})) {
    for (const path of filesOf(other).filter((each) => !own.has(each))) {
      ranks.delete(path);
      files.ignore(path, `Of the brand ${other}`);
    }
  }
  for (const path of paths) {
    if (!ranks.has(path)) files.ignore(path, 'Not among the chosen sources');
  }
  const rankOf = (path: string): number => ranks.get(path) ?? 0;
  const candidates = paths
    .filter((path) => ranks.has(path))
    .sort((a, b) => rankOf(a) - rankOf(b));
  // A whole folder is searched as if it had been dropped, and any other glob is taken at its word.
  const bases = globs.map((glob) => {
    const base = normalizePath(`${folder}/${glob.replace(/(^|\/)\*\*$/, '')}`);
    return /[*?{[]/.test(glob.replace(/\*\*$/, '')) || files.has(base)
      ? undefined
      : base;
  });
  const baseOf = (path: string): string | undefined => bases[rankOf(path)];
  return { ...selection, candidates, rankOf, baseOf, isChosen: true };
}

/** The outermost config that is not in a folder that is passed over. */
function findConfig(files: FileSet): string | undefined {
  const depth = (path: string): number => path.split('/').length;
  return files.paths
    .filter((path) => baseName(path) === CONFIG_FILE)
    .filter((path) => !files.reasonToPassOver(siblingPath(path, 'tokens.json')))
    .sort((a, b) => depth(a) - depth(b))[0];
}
