import {
  CONFIG_FILE,
  DEFAULT_CONFIG,
  type Config,
} from '../../model/config/config';
import type { ReadingSettings } from '../../model/config/reading-settings';
import { rankSources } from '../../model/config/rank-sources';
import type { InputOrigin } from '../../model/tokens/token-set';
import { readConfig } from './read-config';
import type { FileSet } from '../input/file-set';
import { baseName, folderOf, siblingPath } from '../../model/data/file-paths';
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

export interface Selection extends Pick<
  FormatInput,
  'candidates' | 'rankOf' | 'config' | 'statesRemBase'
> {
  brand?: string;
  /** Where the config is, which its globs are relative to. */
  configFolder?: string;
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

/** Reads the config, if there is one, and picks the files to look in. */
export function selectFiles(
  files: FileSet,
  options: ReadOptions,
  report: Report,
): Selection {
  const visible = files.paths.filter((path) => !files.reasonToPassOver(path));
  const configPath = findConfig(files);
  const root = configPath === undefined ? undefined : files.tree(configPath);
  if (configPath !== undefined) files.use(configPath, 'config');
  const given = root ? readConfig(root, report) : DEFAULT_CONFIG;
  const config = {
    ...options.settings,
    ...(options.picked
      ? { ...given, sources: undefined, brands: undefined }
      : given),
  };
  const brand = chooseBrand(config, options.brand, root, report);
  const configFolder = root && folderOf(root.position.file);
  const statesRemBase = nodeAt(root, ['remBase']) !== undefined;
  const about = { config, brand, configFolder, statesRemBase };
  if (options.brand !== undefined && brand === undefined)
    return { ...about, candidates: [], rankOf: () => 0 };
  if (!root || (!config.sources && brand === undefined))
    return { ...about, candidates: visible, rankOf: () => 0 };

  const patterns = [
    ...patternsOf(config.sources, 'sources'),
    ...(brand === undefined
      ? []
      : patternsOf(config.brands?.[brand], 'brands', brand)),
  ];
  const globs = patterns.map(({ glob }) => glob);
  // A glob skips what is passed over; a file named in full is always read.
  const named = globs
    .map((glob) => siblingPath(root.position.file, glob))
    .filter((path) => files.has(path));
  const paths = [...new Set([...visible, ...named])];
  const folder = folderOf(root.position.file);
  const { ranks, unmatched } = rankSources(globs, folder, paths);
  for (const { glob, keys } of unmatched.flatMap(
    (index) => patterns[index] ?? [],
  )) {
    const message = `"${glob}" matches no file. Include the whole folder, or correct the pattern.`;
    report.loss('MISSING_SOURCE', message, nodeAt(root, keys)?.position);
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
    if (!ranks.has(path)) files.ignore(path, 'Not in the config’s sources');
  }
  const rankOf = (path: string): number => ranks.get(path) ?? 0;
  const candidates = paths
    .filter((path) => ranks.has(path))
    .sort((a, b) => rankOf(a) - rankOf(b));
  return { ...about, candidates, rankOf };
}

/** The outermost config that is not in a folder that is passed over. */
function findConfig(files: FileSet): string | undefined {
  const depth = (path: string): number => path.split('/').length;
  return files.paths
    .filter((path) => baseName(path) === CONFIG_FILE)
    .filter((path) => !files.reasonToPassOver(siblingPath(path, 'tokens.json')))
    .sort((a, b) => depth(a) - depth(b))[0];
}
