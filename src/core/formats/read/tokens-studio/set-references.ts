import { groupBy } from '../../../model/data/group-by';
import { mapTexts, type TreeNode } from '../../parse/tree';
import type { SetNode } from './find-sets';
import type { WrittenToken } from './written-tokens';

/**
 * A build that reads all sets as one tree needs `{core.gap}` for the `gap` of
 * the set "core". Gives the path behind each such reference, unless a token has
 * the longer path, or another set has the shorter and might win.
 */
export function pathsBehindSetNames(
  sets: readonly SetNode[],
  written: readonly WrittenToken[][],
): Map<string, string> {
  const all = sets.flatMap(({ name }, index) =>
    (written[index] ?? []).map(({ segments }) => ({
      name,
      path: segments.join('.'),
    })),
  );
  const byPath = groupBy(all, ({ path }) => path);
  return new Map(
    all
      .filter(({ path }) => byPath.get(path)?.length === 1)
      .map(({ name, path }): [string, string] => [`${name}.${path}`, path])
      .filter(([long]) => !byPath.has(long)),
  );
}

export function withoutSetNames(
  node: TreeNode,
  shortPaths: ReadonlyMap<string, string>,
): TreeNode {
  return mapTexts(node, (text) =>
    text.replace(
      /\{([^{}]+)\}/g,
      (_, path: string) => `{${shortPaths.get(path) ?? path}}`,
    ),
  );
}
