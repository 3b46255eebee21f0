import { purposesNamedIn } from '../../../model/tokens/purposes';
import type { Written } from '../../assemble/declaration';
import { lightOrDark, namesMode } from '../../modes/mode-words';
import { stringOf, type ObjectNode, type TreeNode } from '../../parse/tree';
import { splitAlpha } from '../../values/color';
import { holdsModes } from '../dtcg/modes-in-value';
import { firstGuess } from './untyped-dialect';

/** A value, or one for each mode. With modes, `value` is the first one's. */
export interface GivenValue extends Pick<Written, 'value' | 'alpha'> {
  modes?: Map<string, GivenValue>;
  /** `value` also holds in any mode that is not named. */
  fillsModes?: boolean;
}

/** Keys of a value in parts, such as a padding or a range. */
const PART =
  /^(top|right|bottom|left|horizontal|vertical|inline|block|min|max|from|to|start|end)$/i;

/** What Panda and Chakra call the value that holds under no condition. */
const UNCONDITIONAL = /^(base|default)$/;

/** Panda's and Chakra's `{ base, _dark }`. */
export function holdsConditions(node: ObjectNode): boolean {
  const keys = [...node.members.keys()];
  const conditions = keys.filter((key) => !UNCONDITIONAL.test(key));
  return (
    conditions.every((key) => /^_[a-z]/i.test(key)) &&
    conditions.some(lightOrDark)
  );
}

/** The values that are no further tables of modes. */
export function leavesOf(given: GivenValue): GivenValue[] {
  return given.modes ? [...given.modes.values()].flatMap(leavesOf) : [given];
}

export function withModes(
  modes: Map<string, GivenValue>,
  fillsModes = false,
): GivenValue | undefined {
  const [first] = modes.values();
  return first && { value: first.value, alpha: first.alpha, modes, fillsModes };
}

function conditionsIn({ members }: ObjectNode): [string, TreeNode][] {
  const usual =
    members.has('_dark') && !members.has('_light') ? 'light' : 'base';
  const all = [...members];
  return [
    ...all
      .filter(([key]) => UNCONDITIONAL.test(key))
      .map(([, value]): [string, TreeNode] => [usual, value]),
    ...all
      .filter(([key]) => !UNCONDITIONAL.test(key))
      .map(([key, value]): [string, TreeNode] => [
        key.replace(/^_/, ''),
        value,
      ]),
  ];
}

/** The keys of an object that might be modes, as one text. */
export function keysOf(node: TreeNode): string | undefined {
  return holdsModes(node) ? [...node.members.keys()].sort().join() : undefined;
}

function isPart(key: string): boolean {
  return !namesMode(key) && (PART.test(key) || purposesNamedIn(key).length > 0);
}

/** Keys that are not known for modes count if they hold values of one kind, and colours or in many tokens. */
function areAlternatives(
  node: ObjectNode,
  isCommon: (node: TreeNode) => boolean,
): boolean {
  const keys = [...node.members.keys()];
  if (keys.some(isPart)) return false;
  if (keys.some(namesMode)) return true;
  if (keys.length < 2) return false;
  const types = new Set(
    [...node.members.values()]
      .filter((member) => !stringOf(member)?.startsWith('{'))
      .map((member) => firstGuess(splitAlpha(member).value, [])?.type),
  );
  return types.size <= 1 && (types.has('color') || isCommon(node));
}

/** Reads `{ light, dark }` and its kin, at any depth. `isCommon` tells whether other tokens have the same keys. */
export function givenValue(
  node: TreeNode,
  isCommon: (node: TreeNode) => boolean = () => false,
): GivenValue {
  if (node.kind !== 'object') return { value: node };
  const isConditional = holdsConditions(node);
  if (!isConditional && !(holdsModes(node) && areAlternatives(node, isCommon)))
    return splitAlpha(node);
  const members = isConditional ? conditionsIn(node) : [...node.members];
  const modes = new Map(
    members.map(([mode, member]) => [mode, givenValue(member, isCommon)]),
  );
  const hasUsual = [...node.members.keys()].some((key) =>
    UNCONDITIONAL.test(key),
  );
  return withModes(modes, isConditional && hasUsual) ?? { value: node };
}
