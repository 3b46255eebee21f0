import { shortestFloat } from '../../../../figma/file/variable-value';
import {
  childOf,
  scalarAt,
  type ScalarNode,
  type TreeNode,
} from '../../../parse/tree';
import { numberIn } from '../../../values/scalars';

export type Member = TreeNode | ScalarNode['value'] | undefined;

/** An object that stands in for `node`. Undefined members are left out. */
export function objectAt(
  node: TreeNode,
  given: Record<string, Member>,
): TreeNode {
  const members = new Map<string, TreeNode>();
  for (const [key, member] of Object.entries(given)) {
    if (member === undefined) continue;
    const isNode = typeof member === 'object' && member !== null;
    members.set(key, isNode ? member : scalarAt(node, member));
  }
  return { kind: 'object', position: node.position, members };
}

export function listAt(node: TreeNode, items: TreeNode[]): TreeNode {
  return { kind: 'array', position: node.position, items };
}

export function itemsOf(node: TreeNode | undefined): TreeNode[] {
  return node?.kind === 'array' ? node.items : [];
}

/** Figma's numbers are float32, so 0.1 is exported as 0.10000000149. */
export function figmaNumber(node: TreeNode | undefined): number | undefined {
  const value = node && numberIn(node);
  const isFloat32 = value !== undefined && Math.fround(value) === value;
  return isFloat32 ? shortestFloat(value) : value;
}

/** A bare number with a unit. Any other value stays, for the evaluator to judge. */
export function withUnit(node: TreeNode, unit: string): TreeNode;
export function withUnit(node: TreeNode | undefined, unit: string): Member;
export function withUnit(node: TreeNode | undefined, unit: string): Member {
  const value = figmaNumber(node);
  return node && value !== undefined ? scalarAt(node, `${value}${unit}`) : node;
}

/** `{ r, g, b, a }` with channels up to `top`, or `{ h, s, l, a }`, as a DTCG colour. */
export function colorOf(node: TreeNode, top: 1 | 255): TreeNode {
  const isHsl = childOf(node, 'h') !== undefined;
  const channels = [...(isHsl ? 'hsl' : 'rgb')].flatMap((key) => {
    const value = figmaNumber(childOf(node, key));
    return value === undefined
      ? []
      : scalarAt(node, isHsl ? value : value / top);
  });
  if (channels.length < 3) return node;
  const alpha = childOf(node, 'a');
  return objectAt(node, {
    colorSpace: isHsl ? 'hsl' : 'srgb',
    components: listAt(node, channels),
    alpha: figmaNumber(alpha) ?? alpha,
  });
}
