import {
  scalarAt,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';
import { SHAPES } from '../../values/composite-parts';
import { wordsOf } from './name-hints';

const PARTS = new Map(
  Object.keys(SHAPES.typography.parts).map((part) => [wordsOf(part), part]),
);

/** Whether an object holds the CSS properties of one text style, and no more. */
export function isTextStyle(node: TreeNode): node is ObjectNode {
  if (node.kind !== 'object') return false;
  const names = [...node.members.keys()].map(wordsOf);
  return (
    (names.includes('font size') || names.includes('font family')) &&
    names.every((name) => /^(font|text|line|letter) /.test(name)) &&
    [...node.members.values()].every(({ kind }) => kind !== 'object')
  );
}

/** The same style with DTCG's names for its parts. */
export function typographyFrom(node: ObjectNode): ObjectNode {
  const members = new Map<string, TreeNode>();
  for (const [key, member] of node.members) {
    const part = PARTS.get(wordsOf(key)) ?? key;
    const isNormal = stringOf(member)?.trim().toLowerCase() === 'normal';
    // The font's own line height is what a style without one has.
    if (isNormal && part === 'lineHeight') continue;
    const isZero = isNormal && part === 'letterSpacing';
    members.set(part, isZero ? scalarAt(member, 0) : member);
  }
  return { ...node, members };
}
