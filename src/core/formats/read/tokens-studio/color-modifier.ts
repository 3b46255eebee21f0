import type { TokenValue } from '../../../model/tokens/token-value';
import type { Written } from '../../assemble/declaration';
import { childOf, plainOf, stringOf, type TreeNode } from '../../parse/tree';
import { atOpacity, colorBehind, shareIn } from '../../values/faded-color';
import { parseValue } from '../../values/parse-value';
import { notA, type ValueContext } from '../../values/value-context';
import { isSpace, mix, shade } from './color-operations';

function modifyColor(
  base: TokenValue,
  modifier: TreeNode,
  context: ValueContext,
): TokenValue {
  const type = stringOf(childOf(modifier, 'type'));
  const space = stringOf(childOf(modifier, 'space')) ?? 'srgb';
  const given = childOf(modifier, 'value');
  const other = childOf(modifier, 'color');
  if (given && type === 'alpha') return atOpacity(base, given, context);
  if (given && isSpace(space)) {
    const color = colorBehind(base, modifier, context);
    const amount = shareIn(given, context);
    if (type === 'lighten') return shade(color, 1, amount, space);
    if (type === 'darken') return shade(color, 0, amount, space);
    if (type === 'mix' && other) {
      const to = parseValue('color', other, context);
      return mix(color, colorBehind(to, other, context), amount, space);
    }
  }
  const advice =
    'Give a type (lighten, darken, alpha, or mix with a color), a value, and a space (srgb, p3, hsl, lch or oklch).';
  throw notA('a colour modifier', modifier, advice);
}

/** A value with the `modify` extension of its token. Its formula is a call: `darken({blue}, 0.2, lch)`. */
export function withModifier(written: Written, modifier: TreeNode): Written {
  const textOf = (node: TreeNode): string =>
    stringOf(node) ?? JSON.stringify(plainOf(node));
  const [name, ...rest] = ['type', 'color', 'value', 'space']
    .flatMap((key) => childOf(modifier, key) ?? [])
    .map(textOf);
  return {
    ...written,
    restore: (value, context) => modifyColor(value, modifier, context),
    formula: `${name}(${[textOf(written.value), ...rest].join(', ')})`,
  };
}
