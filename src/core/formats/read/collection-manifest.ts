import * as z from 'zod/mini';
import {
  baseName,
  relativePath,
  siblingPath,
} from '../../model/data/file-paths';
import type { FileSet } from '../input/file-set';
import { plainOf } from '../parse/tree';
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

  const pathOf = (name: string): string => siblingPath(found.path, name);
  const named = found.collections.flatMap(([, { modes }]) =>
    Object.values(modes).flat().map(pathOf),
  );
  const isWhole = named.every((path) => candidates.includes(path));
  if (named.length === 0 || !isWhole) return selection;
  files.use(found.path, 'manifest');
  const modeFiles = Object.fromEntries(
    found.collections.map(([name, { modes }]) => [
      name,
      Object.fromEntries(
        Object.entries(modes).map(([mode, names]) => [
          mode,
          names.map((one) => relativePath(root, pathOf(one))),
        ]),
      ),
    ]),
  );
  return {
    ...selection,
    config: { ...config, modeFiles },
    candidates: candidates.filter((path) => path !== found.path),
  };
}
