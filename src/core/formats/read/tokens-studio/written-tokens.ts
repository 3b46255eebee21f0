import {
  childOf,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';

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
  someToken(
    root,
    (token) => {
      tokens.push({ ...token, segments: [...token.segments] });
      return false;
    },
    onStray,
  );
  return tokens;
}

/** Stops at the first token that passes. The test must not keep the segments. */
export function someToken(
  root: ObjectNode,
  test: (token: WrittenToken) => boolean,
  onStray?: (node: TreeNode) => void,
): boolean {
  const segments: string[] = [];
  function visit(node: ObjectNode, outer?: TreeNode): boolean {
    const type = textProperty(node, 'type') ?? outer;
    const value = node === root ? undefined : valueOf(node);
    if (value && test({ segments, node, value, type })) return true;
    for (const member of node.members.values()) {
      const { key } = member.position;
      if (member === value || (key[0] === '$' && key !== '$root')) continue;
      if (member.kind === 'object') {
        segments.push(key);
        if (visit(member, type)) return true;
        segments.pop();
      } else if (key !== 'type' && key !== 'description') onStray?.(member);
    }
    return false;
  }
  return visit(root);
}
