import { groupBy } from '../../../model/data/group-by';
import { mapTexts, stringOf, type TreeNode } from '../../parse/tree';
import type { WrittenToken } from './written-tokens';

const UNIT = /^(px|rem|em|%)$/;

/** The tokens whose value is nothing but a unit, the same in every set. */
export function unitTokens(all: readonly WrittenToken[]): Map<string, string> {
  const byPath = groupBy(all, ({ segments }) => segments.join('.'));
  return new Map(
    [...byPath].flatMap(([path, same]): [string, string][] => {
      const [text = '', ...others] = same.map(({ value }) => stringOf(value));
      const isUnit = UNIT.test(text) && others.every((one) => one === text);
      return isUnit ? [[path, text]] : [];
    }),
  );
}

/** Tokens Studio puts a reference's text in its place, so `8{unit}` is `8px`. */
export function withUnits(
  node: TreeNode,
  units: ReadonlyMap<string, string>,
): TreeNode {
  if (units.size === 0) return node;
  return mapTexts(node, (text) =>
    text.replace(
      /(?<=[\d})])\{([^{}]+)\}/g,
      (whole, path: string) => units.get(path) ?? whole,
    ),
  );
}
