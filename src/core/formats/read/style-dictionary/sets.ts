import { namesMode } from '../../modes/mode-words';
import {
  childOf,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';
import type { UntypedToken } from '../untyped/declare-tokens';

/** By the name of the schema that one of Adobe Spectrum's tokens refers to. */
const SCHEMA_TYPES = new Map<string, UntypedToken['type']>([
  ['color', 'color'],
  ['dimension', 'dimension'],
  ['font-size', 'dimension'],
  ['font-family', 'fontFamily'],
  ['font-weight', 'fontWeight'],
  ['opacity', 'opacity'],
  ['multiplier', 'number'],
  ['angle', 'number'],
  ['gradient-stop', 'number'],
  ['alignment', 'string'],
  ['font-style', 'string'],
  ['text-transform', 'string'],
  ['drop-shadow', 'shadow'],
  ['typography', 'typography'],
]);

export function schemaOf(node: TreeNode): string | undefined {
  return /\/token-types\/([\w-]+)\.json$/.exec(
    stringOf(childOf(node, '$schema')) ?? '',
  )?.[1];
}

function isSet(node: TreeNode): boolean {
  return !!childOf(node, 'value') || !!childOf(node, 'sets');
}

/** Spectrum's `sets`, which give a token's value in each mode. A group may have that name too. */
export function setsOf(node: TreeNode): ObjectNode | undefined {
  const sets = childOf(node, 'sets');
  if (sets?.kind !== 'object' || childOf(node, 'value')) return undefined;
  const members = [...sets.members];
  if (members.length === 0 || !members.every(([, set]) => isSet(set)))
    return undefined;
  const isMarked = members.some(
    ([name, set]) =>
      namesMode(name) || childOf(set, 'uuid') || childOf(set, 'sets'),
  );
  return isMarked || schemaOf(node) ? sets : undefined;
}

/** The objects that hold a token's values: its sets at any depth, or else itself. */
export function valueHolders(node: TreeNode): TreeNode[] {
  const sets = setsOf(node);
  return sets ? [...sets.members.values()].flatMap(valueHolders) : [node];
}

/** A set's own schema says little: Spectrum keeps opacities in sets of colours. */
export function schemaType(node: TreeNode): UntypedToken['type'] {
  const types = valueHolders(node).map((holder) =>
    SCHEMA_TYPES.get(schemaOf(holder) ?? ''),
  );
  return types.find(Boolean);
}
