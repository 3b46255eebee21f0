import type { ValueBeside } from '../../assemble/modes-beside';
import { childOf, type TreeNode } from '../../parse/tree';

export function hasToken(node: TreeNode): boolean {
  if (node.kind !== 'object' || node.position.key.startsWith('$')) return false;
  return (
    node.members.has('$value') || [...node.members.values()].some(hasToken)
  );
}

function nestsOthers(node: TreeNode): boolean {
  if (node.kind !== 'object') return false;
  const members = [...node.members.values()];
  return node.members.has('$value')
    ? members.some((one) => one.position.key !== 'dark' && hasToken(one))
    : members.some(nestsOthers);
}

const nestsShades = new WeakMap<TreeNode, boolean>();

/** `dark: { $value }` inside a token is its dark mode, unless the file nests other tokens too, such as `light` or `hover`. */
export function innerDark(token: TreeNode): ValueBeside[] {
  const member = childOf(token, 'dark');
  const value = childOf(member, '$value');
  if (!member || !value || nestsOthers(member)) return [];
  let root = token;
  while (root.position.parent) root = root.position.parent;
  if (!nestsShades.has(root)) nestsShades.set(root, nestsOthers(root));
  return nestsShades.get(root) ? [] : [{ mode: 'dark', value, member }];
}
