import type { ColorValue, TokenValue } from '../../../model/tokens/token-value';
import { childOf, scalarAt, stringOf, type TreeNode } from '../../parse/tree';
import { isGradientText, parseCssGradient } from '../../values/gradient';
import { parseValue } from '../../values/parse-value';
import { attempt, notA, ValueFault } from '../../values/value-context';
import {
  fraction,
  isSpace,
  mix,
  parseStudioColor,
  shade,
} from './color-operations';
import { shareOf } from './functions';
import { quantityIn } from './simple-values';
import type { ValueScope } from './value-scope';

const WITH_ALPHA = /^rgba?\(\s*(\{[^{}]+\})\s*,([^,]+)\)$/i;

export function readColor(node: TreeNode, scope: ValueScope): TokenValue {
  const text = stringOf(node)?.trim() ?? '';
  const plain = parseStudioColor(text);
  if (plain) return plain;
  if (isGradientText(node))
    return parseCssGradient(node, scope, (color) => scope.read('color', color));

  const [, reference, alpha] = WITH_ALPHA.exec(text) ?? [];
  const base = reference && scope.alias(scalarAt(node, reference));
  // The reference may also be to a text such as "255, 0, 0".
  if (base && alpha && scope.peek(base, node)?.kind !== 'string')
    return withOpacity(base, scalarAt(node, alpha), scope);
  if (!text.includes('(')) return parseValue('color', node, scope);

  const filled = attempt(() => stringOf(scope.literal(node)));
  const color = parseStudioColor(filled ?? '') ?? scope.compute(node);
  if (color.kind === 'color') return color;
  throw notA('a colour', node, 'Write a CSS colour, such as "#3366cc".');
}

/** Keeps the alias, so that the colour follows its target in Figma. */
function withOpacity(
  base: TokenValue,
  amount: TreeNode,
  scope: ValueScope,
): TokenValue {
  const given = base.kind === 'composed' ? base.color : base;
  const isColor = (scope.peek(given, amount)?.kind ?? 'color') === 'color';
  const color =
    given.kind === 'alias' && isColor ? given : colorOf(given, amount, scope);
  const opacity = scope.alias(amount);
  if (opacity && scope.isOpacity(opacity.path))
    return { kind: 'composed', color, opacity };
  const value = fraction(shareOf(quantityIn(amount, scope)));
  return color.kind === 'color'
    ? { ...color, alpha: value }
    : { kind: 'composed', color, opacity: { kind: 'number', value } };
}

function colorOf(
  value: TokenValue,
  node: TreeNode,
  scope: ValueScope,
): ColorValue {
  const color = scope.resolve(value, node);
  if (color.kind === 'color') return color;
  const message =
    'Only a plain colour can be modified. Refer to one, or remove the modifier.';
  throw new ValueFault(message, node);
}

/** Applies the `modify` extension of a colour token. */
export function modifyColor(
  base: TokenValue,
  modifier: TreeNode,
  scope: ValueScope,
): TokenValue {
  const type = stringOf(childOf(modifier, 'type'));
  const space = stringOf(childOf(modifier, 'space')) ?? 'srgb';
  const given = childOf(modifier, 'value');
  const other = childOf(modifier, 'color');
  if (given && type === 'alpha') return withOpacity(base, given, scope);
  if (given && isSpace(space)) {
    const color = colorOf(base, modifier, scope);
    const amount = shareOf(quantityIn(given, scope));
    if (type === 'lighten') return shade(color, 1, amount, space);
    if (type === 'darken') return shade(color, 0, amount, space);
    if (type === 'mix' && other) {
      const to = colorOf(scope.read('color', other), other, scope);
      return mix(color, to, amount, space);
    }
  }
  const advice =
    'Give a type (lighten, darken, alpha, or mix with a color), a value, and a space (srgb, p3, hsl, lch or oklch).';
  throw notA('a colour modifier', modifier, advice);
}
