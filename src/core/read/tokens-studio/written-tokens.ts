import {
  childOf,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../parse/tree';

export interface WrittenToken {
  segments: string[];
  node: ObjectNode;
  value: TreeNode;
  /** Its own, or else its group's. */
  type?: TreeNode;
}

/** A property under its DTCG key or its legacy one, which a child may have too. */
export function textProperty(
  node: TreeNode,
  name: 'type' | 'description',
): TreeNode | undefined {
  const modern = childOf(node, name === 'type' ? '$type' : '$description');
  if (stringOf(modern) !== undefined) return modern;
  const legacy = childOf(node, name);
  return stringOf(legacy) === undefined ? undefined : legacy;
}

function valueOf(node: ObjectNode): TreeNode | undefined {
  const modern = childOf(node, '$value');
  if (modern) return modern;
  const legacy = childOf(node, 'value');
  const inner = childOf(legacy, 'value') ?? childOf(legacy, '$value');
  const isChild = inner && !childOf(legacy, 'unit');
  return isChild ? undefined : legacy;
}

/** The tokens under a node. A token may hold further tokens. */
export function writtenTokens(
  root: ObjectNode,
  onStray?: (node: TreeNode) => void,
): WrittenToken[] {
  const tokens: WrittenToken[] = [];
  function visit(node: ObjectNode, segments: string[], outer?: TreeNode): void {
    const type = textProperty(node, 'type') ?? outer;
    const value = node === root ? undefined : valueOf(node);
    if (value) tokens.push({ segments, node, value, type });
    for (const [key, member] of node.members) {
      if (member === value || (key.startsWith('$') && key !== '$root'))
        continue;
      if (member.kind === 'object') visit(member, segments.concat(key), type);
      else if (key !== 'type' && key !== 'description') onStray?.(member);
    }
  }
  visit(root, []);
  return tokens;
}
