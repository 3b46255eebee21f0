import type { Place } from '../../model/findings/finding';
import type { Source } from '../../model/tokens/token-set';

/** Where a node is written. The place is that of the value. */
export interface Position extends Place {
  parent: TreeNode | undefined;
  /** The node's key or index in its parent, and where that key is written. */
  key: string;
  keyLine: number;
  keyColumn: number;
  /** In code: why the value is not known, and where that comes from. The node only holds its place. */
  unknown?: { reason: string; place: Place };
}

export interface ObjectNode {
  kind: 'object';
  position: Position;
  /** A map keeps numeric keys in source order and `__proto__` harmless. */
  members: Map<string, TreeNode>;
}

export interface ArrayNode {
  kind: 'array';
  position: Position;
  items: TreeNode[];
}

export interface ScalarNode {
  kind: 'scalar';
  position: Position;
  value: string | number | boolean | null;
}

/** A parsed value, whatever the syntax of its file. */
export type TreeNode = ObjectNode | ArrayNode | ScalarNode;

export function childOf(
  node: TreeNode | undefined,
  key: string,
): TreeNode | undefined {
  if (node?.kind === 'object') return node.members.get(key);
  if (node?.kind === 'array' && /^\d+$/.test(key)) {
    return node.items[Number(key)];
  }
  return undefined;
}

export function nodeAt(
  root: TreeNode | undefined,
  keys: readonly string[],
): TreeNode | undefined {
  return keys.reduce(childOf, root);
}

export function stringOf(node: TreeNode | undefined): string | undefined {
  const value = node?.kind === 'scalar' ? node.value : undefined;
  return typeof value === 'string' ? value : undefined;
}

/** A scalar that stands in for `node`, such as the result of computing it. */
export function scalarAt(
  node: TreeNode,
  value: ScalarNode['value'],
): ScalarNode {
  return { kind: 'scalar', position: node.position, value };
}

/** A copy of a node in which every text, at any depth, is changed. */
export function mapTexts(
  node: TreeNode,
  change: (text: string) => string,
): TreeNode {
  if (node.kind === 'array')
    return { ...node, items: node.items.map((item) => mapTexts(item, change)) };
  if (node.kind === 'object') {
    const members = new Map<string, TreeNode>();
    for (const [key, member] of node.members)
      members.set(key, mapTexts(member, change));
    return { ...node, members };
  }
  const value =
    typeof node.value === 'string' ? change(node.value) : node.value;
  return value === node.value ? node : scalarAt(node, value);
}

/** Why a value in code, or a part of it, is not known. */
export function unknownIn(node: TreeNode | undefined): Position['unknown'] {
  if (!node || node.kind === 'scalar') return node?.position.unknown;
  for (const part of node.kind === 'array'
    ? node.items
    : node.members.values()) {
    const unknown = unknownIn(part);
    if (unknown) return unknown;
  }
  return undefined;
}

export function plainOf(node: TreeNode): unknown {
  switch (node.kind) {
    case 'scalar':
      return node.value;
    case 'array':
      return node.items.map(plainOf);
    case 'object':
      return plainMembers(node.members);
  }
}

export function plainMembers(
  members: Iterable<readonly [string, TreeNode]>,
): Record<string, unknown> {
  return Object.fromEntries(
    Array.from(members, ([key, member]) => [key, plainOf(member)]),
  );
}

function pointerTo(node: TreeNode): string[] {
  let depth = 0;
  for (
    let { position } = node;
    position.parent;
    position = position.parent.position
  )
    depth++;
  // Every definition keeps one, and a list that grew would hold spare room.
  const pointer = new Array<string>(depth);
  for (
    let { position } = node;
    position.parent;
    position = position.parent.position
  ) {
    pointer[--depth] = position.key;
  }
  return pointer;
}

export function sourceOf(node: TreeNode): Source {
  const { file, line, column } = node.position;
  return { file, line, column, pointer: pointerTo(node) };
}

/** The same, but at the node's key, which is where a reader looks for a name. */
export function keySourceOf(node: TreeNode): Source {
  const { file, keyLine: line, keyColumn: column } = node.position;
  return { file, line, column, pointer: pointerTo(node) };
}
