import { rankSources } from '../../model/config/rank-sources';
import {
  baseName,
  commonFolder,
  folderOf,
  isInside,
  normalizePath,
} from '../../model/data/file-paths';
import type { FileSet } from '../input/file-set';
import { hasDataExtension } from '../parse/parse-text';
import { installedSources } from './absent-package';
import type { Selection } from './select-files';
import type { BuildRole } from './sources/search';
import { demotionOf } from './sources/standing';
import { findConfigs } from './style-dictionary/find-configs';

/** Below every rank that the config gives, and above the one before it. */
const INCLUDED = 0.5;

const STUDIO_MARK = /\$(themes|metadata)\b/;

/** The selection, with what the input's Style Dictionary configs say about its files. */
export function withBuildEvidence(
  selection: Selection,
  files: FileSet,
): Selection {
  const { candidates, rankOf } = selection;
  const configs = findConfigs({ candidates, files }).filter(
    ({ file, folder }) =>
      !demotionOf(
        `${folder}/config.json`,
        selection.baseOf(file) ?? folder,
        files,
      ),
  );
  if (configs.length === 0) return selection;

  // A build often starts from files that are made of Tokens Studio's sets.
  const studioFolders = candidates
    .filter((path) => STUDIO_MARK.test(baseName(path)))
    .map(folderOf);
  const roles = new Map<string, BuildRole>();
  const bareSizes = new Map<string, 'px' | 'rem'>();
  const included = new Set<string>();
  const built = configs.map((config) => {
    const matching = (globs: readonly string[]): string[] => [
      ...rankSources(globs, config.folder, candidates).ranks.keys(),
    ];
    const sources = matching(config.source);
    const all = [...matching(config.include), ...sources];
    for (const path of all) {
      roles.set(path, 'source');
      if (config.bareSize) bareSizes.set(path, config.bareSize);
    }
    // With several builds, what one includes may be the default of the others' modes.
    if (configs.length === 1 && config.isExact)
      for (const path of all) if (!sources.includes(path)) included.add(path);
    return { config, all };
  });

  for (const { config, all } of built.filter(({ all }) => all.length > 0)) {
    const home = commonFolder(all);
    const outputs = config.buildPaths
      .map((path) => normalizePath(`${config.folder}/${path}`))
      .filter((output) => !all.some((path) => isInside(output, path)));
    const inOutput = rankSources(outputs, '', candidates).ranks;
    for (const path of candidates) {
      if (roles.has(path) || path === config.file) continue;
      const isAside =
        hasDataExtension(path) &&
        isInside(config.folder, path) &&
        !isInside(home, path) &&
        !studioFolders.some((folder) => isInside(folder, path)) &&
        !STUDIO_MARK.test(files.text(path));
      if (inOutput.has(path)) roles.set(path, 'output');
      else if (isAside) roles.set(path, 'aside');
    }
  }
  const needs = built.map(({ config, all }) => ({
    all,
    installed: installedSources(config, candidates),
  }));
  return {
    ...selection,
    installedFor: (paths) =>
      needs.flatMap(({ all, installed }) =>
        installed.length > 0 && all.some((path) => paths.has(path))
          ? installed
          : [],
      ),
    rankOf: (path) => rankOf(path) - (included.has(path) ? INCLUDED : 0),
    buildRoleOf: (path) => roles.get(path),
    bareSizeOf: (path) => bareSizes.get(path),
  };
}
