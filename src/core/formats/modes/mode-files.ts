import { CONFIG_FILE } from '../../model/config/config';
import { rankSources } from '../../model/config/rank-sources';
import { relativePath } from '../../model/data/file-paths';
import { groupBy } from '../../model/data/group-by';
import { startOf } from '../parse/report';
import type { ReadingContext } from '../input/reading-context';
import { filesIn, modeSources } from './files-of-modes';
import { inferModeFiles, type ModeFiles } from './infer-mode-files';
import { listModes } from './list-modes';
import { olderVersions } from './older-versions';
import { reportHiddenTokens, reportOverridden } from './overridden-files';
import { disputedIn, linkedFiles, type FileShape } from './shared-names';
import { twinFolders } from './twin-folders';

export interface FileRoles {
  collections: ModeFiles[];
  /** Replaced by a newer version, and not to be read. */
  outdated: Set<string>;
}

/** Which files are modes: as the config says, or else as their structure shows. */
export function findModeFiles(
  all: readonly FileShape[],
  context: ReadingContext,
): FileRoles {
  const { config, rankOf, decisions, root } = context;
  // Files that the config puts in order override each other instead.
  const byRank = (shapes: readonly FileShape[]): FileShape[][] => [
    ...groupBy(shapes, ({ file }) => rankOf(file)).values(),
  ];
  const stated = config.modeFiles && statedModeFiles(all, context);
  const inModes = new Set(stated?.flatMap(filesIn));
  const outdated = passOverOlder(
    byRank(all.filter(({ file }) => !inModes.has(file))),
    context,
  );
  const shapes = all.filter(({ file }) => !outdated.has(file));
  const collections = stated ?? inferModeFiles(byRank(shapes)).collections;

  const taken = new Set(collections.flatMap(filesIn));
  const rest = shapes.filter(({ file }) => !taken.has(file));
  const possible = inferModeFiles([rest]);
  const offered = [...possible.collections, ...possible.doubtful];
  for (const one of offered) {
    const modes = modeSources(one, root);
    const collection = one.name ?? 'Theme';
    decisions.offers.push({ setting: 'modeFiles', collection, modes });
  }
  reportOverridden(shapes, collections, possible.collections, context);
  if (stated) reportHiddenTokens(shapes, stated, context);
  return { collections, outdated };
}

/** Tells that files were taken for a collection's modes, once it has its name. */
export function tellModeFiles(
  name: string,
  collection: ModeFiles,
  { config, decisions, root }: ReadingContext,
): void {
  if (config.modeFiles) return;
  const modeFiles = { [name]: modeSources(collection, root) };
  const [file] = filesIn(collection);
  const modes = [...collection.modes.keys()];
  if (modes.length < 2) return decisions.settle({ modeFiles });
  const said = `Files that define the same tokens are read as the modes of "${name}": ${listModes(modes)}.`;
  decisions.assume('modeFiles', modeFiles, said, startOf(file ?? ''));
}

/** The config's collections that have files among these. */
function statedModeFiles(
  shapes: readonly FileShape[],
  { config, root, report }: ReadingContext,
): ModeFiles[] {
  const paths = shapes.map(({ file }) => file);
  function matching(globs: readonly string[]): string[] {
    const { ranks } = rankSources(globs, root, paths);
    const matched = shapes.filter(({ file }) => ranks.has(file));
    const byGlob = groupBy(matched, ({ file }) => ranks.get(file) ?? 0);
    for (const [rank, files] of byGlob) {
      const rivals = linkedFiles(files).find((set) => disputedIn(set) > 0);
      if (!rivals) continue;
      const names = rivals.map(({ file }) => relativePath(root, file));
      const message = `"${globs[rank]}" under "modeFiles" matches ${names.join(', ')}, which define the same tokens differently. List them one by one, the winner last.`;
      report.loss('RIVAL_DEFINITIONS', message, startOf(rivals[0]?.file ?? ''));
    }
    return [...byGlob]
      .sort(([a], [b]) => a - b)
      .flatMap(([, files]) => files.map(({ file }) => file));
  }
  return Object.entries(config.modeFiles ?? {})
    .map(([name, modes]) => ({
      name,
      modes: new Map(
        Object.entries(modes).map(([mode, globs]) => [mode, matching(globs)]),
      ),
    }))
    .filter((collection) => filesIn(collection).length > 0);
}

function passOverOlder(
  sets: readonly FileShape[][],
  { files, report, root }: ReadingContext,
): Set<string> {
  const older = new Map(
    sets.flatMap((shapes) => {
      const twins = twinFolders(shapes);
      const rest = linkedFiles(shapes.filter(({ file }) => !twins.has(file)));
      return [
        ...twins,
        ...rest.flatMap((linked) => [...olderVersions(linked)]),
      ];
    }),
  );
  for (const [file, newer] of older) {
    const [own, other] = [file, newer].map((one) => relativePath(root, one));
    files.correctReason(file, `Another version of ${other}`);
    report.add({
      code: 'ASSUMED',
      severity: 'info',
      message: `${own} is taken for an older version or a copy of ${other}, and is not read. "sources" in ${CONFIG_FILE} decides this.`,
      ...startOf(file),
      cause: 'A file is taken for another version of one that is read.',
      setting: 'sources',
    });
  }
  return new Set(older.keys());
}
