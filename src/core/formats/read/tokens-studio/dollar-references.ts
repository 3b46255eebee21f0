import { mapTexts, type TreeNode } from '../../parse/tree';

export const DOLLAR_REFERENCE =
  /(?<![\w{.])\$([\p{L}\d_-]+(?:\.[\p{L}\d_-]+)*)/gu;

const VALUE_REFERENCE = /\{([^{}]+)\.\$?value\}/g;

/** Style Dictionary writes `{a.value}` for `{a}`. Early versions of Tokens Studio wrote `$lineHeights.0` for `{lineHeights.0}`. A price such as `$4.50` stays text. */
export function withCurlyReferences(
  node: TreeNode,
  paths: ReadonlySet<string>,
): TreeNode {
  return mapTexts(node, (text) =>
    text
      .replace(VALUE_REFERENCE, (written, path: string) =>
        paths.has(path) && !paths.has(written.slice(1, -1))
          ? `{${path}}`
          : written,
      )
      .replace(DOLLAR_REFERENCE, (written, path: string) =>
        paths.has(path) || (written === text && /^\p{L}.*\./u.test(path))
          ? `{${path}}`
          : written,
      ),
  );
}
