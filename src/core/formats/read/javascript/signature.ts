import type { Function as FunctionNode, Node } from '@babel/types';
import { nameOf, nodesIn } from './syntax';

/** The argument that makes a function give each mode. */
type ModeArguments = Map<string, string | boolean>;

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
    return new Map([
      ['light', false],
      ['dark', true],
    ]);
  if (!/(mode|scheme|theme|appearance)$/i.test(name)) return undefined;
  const compared = nodes.flatMap((each): (Node | null | undefined)[] => {
    if (each.type === 'BinaryExpression' && nameOf(each.left) === name)
      return [each.right];
    return each.type === 'SwitchStatement' && nameOf(each.discriminant) === name
      ? each.cases.map(({ test }) => test)
      : [];
  });
  const typed = first ? nodesIn(first) : [];
  const named = [...compared, ...typed].flatMap((each) =>
    each?.type === 'StringLiteral' ? each.value : [],
  );
  const takesSchemes =
    named.some((mode) => /^(light|dark)$/.test(mode)) ||
    typed.some((each) => nameOf(each) === 'PaletteMode');
  if (!takesSchemes) return undefined;
  // These leave the choice to the device.
  const own = named.filter((mode) => !/^(system|auto|)$/.test(mode));
  return new Map(['light', 'dark', ...own].map((mode) => [mode, mode]));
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
