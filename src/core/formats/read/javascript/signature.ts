import type { Function as FunctionNode, Node } from '@babel/types';
import { nameOf, nodesIn } from './syntax';

/** The argument that makes a function give each mode. */
type ModeArguments = Record<'light' | 'dark', string | boolean>;

/** What a function's text says of how it is called. */
export interface Signature {
  /** The parameters that have no default. */
  required: string[];
  modes?: ModeArguments;
  /** It assigns to something that it did not declare, so a call would change other values. */
  hasEffects: boolean;
  /** It has an object with several members written in it. */
  givesObject: boolean;
}

function modesOf(node: FunctionNode, nodes: Node[]): ModeArguments | undefined {
  const [first] = node.params;
  const parameter = first?.type === 'AssignmentPattern' ? first.left : first;
  const name = (parameter && nameOf(parameter)) ?? '';
  if (/^(is)?dark(mode|theme)?$/i.test(name))
    return { light: false, dark: true };
  if (!/(mode|scheme|theme|appearance)$/i.test(name)) return undefined;
  const isScheme = (each: Node): boolean =>
    each.type === 'StringLiteral' && /^(light|dark)$/.test(each.value);
  const takesSchemes = nodes.some(
    (each) =>
      (each.type === 'BinaryExpression' &&
        nameOf(each.left) === name &&
        isScheme(each.right)) ||
      (each.type === 'SwitchStatement' &&
        nameOf(each.discriminant) === name &&
        each.cases.some(({ test }) => test && isScheme(test))),
  );
  const isTyped =
    first &&
    nodesIn(first).some(
      (each) => isScheme(each) || nameOf(each) === 'PaletteMode',
    );
  return takesSchemes || isTyped ? { light: 'light', dark: 'dark' } : undefined;
}

function rootName(node: Node): string | undefined {
  return node.type === 'MemberExpression'
    ? rootName(node.object)
    : nameOf(node);
}

export function signatureOf(node: FunctionNode): Signature {
  const nodes = nodesIn(node);
  const own = new Set(
    nodes.flatMap((each) =>
      each.type === 'VariableDeclarator' ? (nameOf(each.id) ?? []) : [],
    ),
  );
  return {
    required: node.params.flatMap((each) =>
      each.type === 'AssignmentPattern' ||
      each.type === 'RestElement' ||
      ('optional' in each && each.optional)
        ? []
        : (nameOf(each) ?? 'options'),
    ),
    givesObject: nodes.some(
      (each) => each.type === 'ObjectExpression' && each.properties.length > 1,
    ),
    modes: modesOf(node, nodes),
    hasEffects: nodesIn(
      node.body,
      (each) => each.type !== 'CallExpression',
    ).some(
      (each) =>
        each.type === 'AssignmentExpression' &&
        !own.has(rootName(each.left) ?? ''),
    ),
  };
}
