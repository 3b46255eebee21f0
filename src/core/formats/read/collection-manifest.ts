import * as z from 'zod/mini';
import {
  baseName,
  folderOf,
  relativePath,
  siblingPath,
} from '../../model/data/file-paths';
import type { ModeSources } from '../../model/config/reading-settings';
import { groupBy } from '../../model/data/group-by';
import { looseName } from '../../model/data/loose-name';
import type { FileSet } from '../input/file-set';
import { plainOf } from '../parse/tree';
import { startOf, type Report } from '../parse/report';
import type { Selection } from './select-files';
import { standingOf } from './sources/standing';

const manifestSchema = z.object({
  collections: z.record(
    z.string(),
    z.object({ modes: z.record(z.string(), z.array(z.string())) }),
  ),
});

/**
 * The selection, with the modes that a `manifest.json` gives. Figma plugins
 * write one beside a file for each mode, and it says what `modeFiles` would.
 */
export function withCollectionManifest(
  selection: Selection,
  files: FileSet,
  report: Report,
): Selection {
  const { config, candidates, root } = selection;
  if (config.modeFiles) return selection;
  const [found, other] = candidates.flatMap((path) => {
    const isManifest =
      baseName(path) === 'manifest.json' &&
      files.text(path).includes('"collections"') &&
      !standingOf(path, selection, files);
    const tree = isManifest ? files.tree(path) : undefined;
    const { data } = manifestSchema.safeParse(tree && plainOf(tree));
    return data
      ? [{ path, collections: Object.entries(data.collections) }]
      : [];
  });
  if (!found || other) return selection;

  // Files get moved into subfolders, and lose a space on the way.
  const folder = folderOf(found.path);
  const byName = groupBy(
    candidates.filter((path) => !relativePath(folder, path).startsWith('../')),
    (path) => looseName(baseName(path)),
  );
  function fileOf(name: string): string | undefined {
    const [only, other] = byName.get(looseName(baseName(name))) ?? [];
    const exact = siblingPath(found?.path ?? '', name);
    const path = candidates.includes(exact) ? exact : !other && only;
    return path ? relativePath(root, path) : undefined;
  }
  const modeFiles: Record<string, ModeSources> = Object.fromEntries(
    found.collections.flatMap(([name, { modes }]) => {
      const isWhole = Object.values(modes).flat().every(fileOf);
      const lists = Object.entries(modes).map(([mode, names]) => [
        mode,
        names.map(fileOf),
      ]);
      return isWhole ? [[name.trim(), Object.fromEntries(lists)]] : [];
    }),
  );
  for (const [name, { modes }] of found.collections) {
    const missing = Object.values(modes)
      .flat()
      .find((one) => !fileOf(one));
    if (missing === undefined) continue;
    const message = `The manifest gives "${name}" the file ${missing}, which is not there, so that collection is not made. Export again, or take it out of the manifest.`;
    const cause = 'The manifest names files that are not there.';
    report.warning(
      'MISSING_SOURCE',
      message,
      startOf(found.path),
      undefined,
      cause,
    );
  }
  if (Object.keys(modeFiles).length === 0) return selection;
  files.use(found.path, 'manifest');
  return {
    ...selection,
    config: { ...config, modeFiles },
    candidates: candidates.filter((path) => path !== found.path),
  };
}
