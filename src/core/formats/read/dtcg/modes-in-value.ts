import type { ArrayNode, ObjectNode, TreeNode } from '../../parse/tree';
import { curlyPath } from '../../values/reference-syntax';
import { COLOR_KEYS } from '../../values/color';
import { SHAPES } from '../../values/composite-parts';
import { lightOrDark } from '../../modes/mode-words';

/** The keys that make an object one value. */
export const VALUE_KEYS = new Set([
  '$ref',
  'value',
  'unit',
  ...COLOR_KEYS,
  ...Object.values(SHAPES).flatMap(({ parts }) => Object.keys(parts)),
]);

/** Parts that teams add to a typography, such as `fontStyle`. */
const TEXT_PROPERTY = /^(font|text|letter|figure|paragraph)[A-Z-]/;

/** Other tools' values, which must fail as values and not pass as modes. */
const FOREIGN_SHAPES = [
  ['r', 'g', 'b'],
  ['h', 's', 'l'],
  ['x', 'y'],
  ['x1', 'y1'],
  ['type', 'stops'],
];

const SIDE = /^(top|right|bottom|left|horizontal|vertical|(\w+-)?[xy])$/;

/** Whether a value is one for each side or axis, as a padding is. */
export function holdsSides(node: TreeNode): boolean {
  const keys = node.kind === 'object' ? [...node.members.keys()] : [];
  return keys.length > 1 && keys.every((key) => SIDE.test(key));
}

/** Whether a `$value` is `{ light: ..., dark: ... }` and not one value. */
export function holdsModes(node: TreeNode): node is ObjectNode {
  if (node.kind !== 'object' || node.members.size === 0) return false;
  const { members } = node;
  for (const [key, member] of members) {
    // YAML reads an unquoted {color.red} as a key with no value.
    const isEmpty = member.kind === 'scalar' && member.value === null;
    if (isEmpty || VALUE_KEYS.has(key) || TEXT_PROPERTY.test(key)) return false;
  }
  return !FOREIGN_SHAPES.some((keys) => keys.every((key) => members.has(key)));
}

export function isReferenceList(node: TreeNode): node is ArrayNode {
  return (
    node.kind === 'array' &&
    node.items.length > 1 &&
    node.items.every(curlyPath)
  );
}

/** The one of `light` and `dark` that the last name of a reference speaks of. */
function schemeOf(item: TreeNode): string | undefined {
  return lightOrDark(curlyPath(item)?.split('.').at(-1) ?? '');
}

/**
 * A list of references whose names say which is for light and which for dark,
 * such as `["{link.on-light}", "{link.on-dark}"]`, as an object of modes.
 */
export function schemesInList(node: TreeNode): ObjectNode | undefined {
  if (!isReferenceList(node)) return undefined;
  const [light, dark] = ['light', 'dark'].map((scheme) =>
    node.items.find((item) => schemeOf(item) === scheme),
  );
  if (node.items.length !== 2 || !light || !dark) return undefined;
  const members = new Map([
    ['light', light],
    ['dark', dark],
  ]);
  return { kind: 'object', position: node.position, members };
}
