import { CONFIG_FILE, DEFAULT_CONFIG, type Config } from '../config/config';
import { rankSources } from '../config/rank-sources';
import { readConfig } from '../config/read-config';
import type { FileSet } from './files/file-set';
import { baseName, folderOf, siblingPath } from './files/paths';
import type { FormatInput } from './formats';
import { nodeAt } from './parse/tree';
import type { Report } from './report';

type Selection = Pick<FormatInput, 'candidates' | 'rankOf'> & {
  config: Config;
};

/** Reads the config, if there is one, and picks the files to look in. */
export function selectFiles(files: FileSet, report: Report): Selection {
  const visible = files.paths.filter((path) => !files.reasonToPassOver(path));
  const configPath = findConfig(files);
  const root = configPath === undefined ? undefined : files.tree(configPath);
  if (configPath !== undefined) files.use(configPath, 'config');
  const config = root ? readConfig(root, report) : DEFAULT_CONFIG;
  const { sources } = config;
  if (!root || !sources) {
    return { config, candidates: visible, rankOf: () => 0 };
  }

  // A glob skips what is passed over; a file named in full is always read.
  const named = sources
    .map((source) => siblingPath(root.at.file, source))
    .filter((path) => files.has(path));
  const paths = [...new Set([...visible, ...named])];
  const folder = folderOf(root.at.file);
  const { ranks, unmatched } = rankSources(sources, folder, paths);
  for (const index of unmatched) {
    report.loss(
      'MISSING_SOURCE',
      `"${sources[index]}" matches no file. Include the whole folder, or correct the pattern.`,
      nodeAt(root, ['sources', String(index)])?.at,
    );
  }
  for (const path of paths) {
    if (!ranks.has(path)) files.ignore(path, 'Not in the config’s sources');
  }
  const rankOf = (path: string): number => ranks.get(path) ?? 0;
  const candidates = paths
    .filter((path) => ranks.has(path))
    .sort((a, b) => rankOf(a) - rankOf(b));
  return { config, candidates, rankOf };
}

/** The outermost config that is not in a folder that is passed over. */
function findConfig(files: FileSet): string | undefined {
  const depth = (path: string): number => path.split('/').length;
  return files.paths
    .filter((path) => baseName(path) === CONFIG_FILE)
    .filter((path) => !files.reasonToPassOver(siblingPath(path, 'tokens.json')))
    .sort((a, b) => depth(a) - depth(b))[0];
}
