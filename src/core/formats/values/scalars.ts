import type {
  BooleanValue,
  NumberValue,
  StringValue,
} from '../../model/tokens/token-value';
import type { TreeNode } from '../parse/tree';
import { notA } from './value-context';

export const NUMERAL = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const WHOLE_NUMERAL = new RegExp(`^${NUMERAL}$`, 'i');

/** A finite number, even if it is written in quotes. */
export function numberIn(node: TreeNode): number | undefined {
  if (node.kind !== 'scalar') return undefined;
  const { value } = node;
  const isNumeral =
    typeof value === 'string' && WHOLE_NUMERAL.test(value.trim());
  const number = isNumeral ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number)
    ? number
    : undefined;
}

export function parseNumber(node: TreeNode): NumberValue {
  const value = numberIn(node);
  if (value === undefined) {
    throw notA('a number', node, 'Write it like 1.5, with no unit.');
  }
  return { kind: 'number', value };
}

export function parseString(node: TreeNode): StringValue {
  if (node.kind !== 'scalar' || node.value === null) {
    throw notA('a string', node, 'Write text in quotes.');
  }
  return { kind: 'string', value: String(node.value) };
}

export function parseBoolean(node: TreeNode): BooleanValue {
  const text = node.kind === 'scalar' ? String(node.value) : '';
  const word = text.trim().toLowerCase();
  // A shadow's `inset` is often the word that CSS has for it.
  if (word === 'inset' && node.position.key === word)
    return { kind: 'boolean', value: true };
  if (!['true', 'false', '1', '0'].includes(word)) {
    throw notA('a boolean', node, 'Write true or false.');
  }
  return { kind: 'boolean', value: word === 'true' || word === '1' };
}
