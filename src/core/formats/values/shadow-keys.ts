import { scalarAt, stringOf, type TreeNode } from '../parse/tree';

export const SHADOW_KEYS = new Map([
  ['x', 'offsetX'],
  ['y', 'offsetY'],
]);

/** Design tools write a shadow with `x`, `y` and a `type`. */
export function withShadowKeys(node: TreeNode): TreeNode {
  if (node.kind === 'array')
    return { ...node, items: node.items.map(withShadowKeys) };
  if (
    node.kind !== 'object' ||
    !['x', 'y', 'color'].every((key) => node.members.has(key))
  )
    return node;
  const members = new Map(
    Array.from(node.members, ([key, part]) => [
      SHADOW_KEYS.get(key) ?? key,
      part,
    ]),
  );
  const type = members.get('type');
  if (type && /^(drop|inner)[ _-]?shadow$/i.test(stringOf(type) ?? '')) {
    members.delete('type');
    if (/^inner/i.test(stringOf(type) ?? ''))
      members.set('inset', scalarAt(type, true));
  }
  return { ...node, members };
}
