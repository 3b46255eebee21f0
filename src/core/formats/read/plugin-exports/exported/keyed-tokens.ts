import { childOf, type TreeNode } from '../../../parse/tree';
import { curlyPath } from '../../../values/reference-syntax';

/** A token's property, which some versions of a plugin start with `$`. */
export function propertyOf(
  node: TreeNode | undefined,
  key: string,
): TreeNode | undefined {
  return childOf(node, `$${key}`) ?? childOf(node, key);
}

/** Each `{reference}` in a value, with the path that it spells. */
export function referencesIn(node: TreeNode): [TreeNode, string][] {
  if (node.kind === 'array') return node.items.flatMap(referencesIn);
  if (node.kind === 'object')
    return [...node.members.values()].flatMap(referencesIn);
  const path = curlyPath(node);
  return path === undefined ? [] : [[node, path]];
}
