import type { ObjectNode, TreeNode } from '../../parse/tree';
import { COLOR_KEYS } from '../../values/color';
import { SHAPES } from '../../values/composite-parts';

/** The keys that make an object one value. */
export const VALUE_KEYS = new Set([
  '$ref',
  'value',
  'unit',
  ...COLOR_KEYS,
  ...Object.values(SHAPES).flatMap(({ parts }) => Object.keys(parts)),
]);

/** Other tools' values, which must fail as values and not pass as modes. */
const FOREIGN_SHAPES = [
  ['r', 'g', 'b'],
  ['h', 's', 'l'],
  ['x', 'y'],
  ['x1', 'y1'],
];

/** Whether a `$value` is `{ light: ..., dark: ... }` and not one value. */
export function holdsModes(node: TreeNode): node is ObjectNode {
  if (node.kind !== 'object' || node.members.size === 0) return false;
  const { members } = node;
  for (const [key, member] of members) {
    // YAML reads an unquoted {color.red} as a key with no value.
    const isEmpty = member.kind === 'scalar' && member.value === null;
    if (isEmpty || VALUE_KEYS.has(key)) return false;
  }
  return !FOREIGN_SHAPES.some((keys) => keys.every((key) => members.has(key)));
}
