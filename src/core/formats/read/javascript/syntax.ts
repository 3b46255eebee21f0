import type { Node } from '@babel/types';

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

/** A node and all within it. `enters` can keep the walk out of a node's children. */
export function nodesIn(
  root: Node,
  enters: (node: Node) => boolean = () => true,
): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    if (!enters(node)) continue;
    for (const child of Object.values(node).flat())
      if (isNode(child)) nodes.push(child);
  }
  return nodes;
}

/** Without what only TypeScript or Flow sees, such as `as const`. */
export function withoutTypes(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
      return withoutTypes(node.expression);
    default:
      return node;
  }
}

export function isMember(
  node: Node,
): node is Extract<Node, { type: `${'' | 'Optional'}MemberExpression` }> {
  return (
    node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'
  );
}

export function isCall(
  node: Node,
): node is Extract<Node, { type: `${'' | 'Optional'}CallExpression` }> {
  return (
    node.type === 'CallExpression' || node.type === 'OptionalCallExpression'
  );
}

export function isFunction(node: Node): boolean {
  return /Function(Expression|Declaration)$|Method$/.test(node.type);
}

/** A name, or the last one in `a.b.c`. */
export function nameOf(written: Node): string | undefined {
  const node = withoutTypes(written);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'StringLiteral') return node.value;
  if (node.type === 'NumericLiteral') return String(node.value);
  if (!isMember(node)) return undefined;
  const isVariable = node.computed && !node.property.type.endsWith('Literal');
  return isVariable ? undefined : nameOf(node.property);
}

/** The names that a declaration's left side binds. */
export function namesIn(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'ObjectProperty':
      return namesIn(pattern.value);
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    default:
      return [];
  }
}
