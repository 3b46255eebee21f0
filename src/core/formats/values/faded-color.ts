import type { ColorValue, TokenValue } from '../../model/tokens/token-value';
import { scalarAt, stringOf, type TreeNode } from '../parse/tree';
import { asQuantity } from './calculate';
import { callIn, itemsOf, wordsOf, type Call } from './css-syntax';
import type { ReadColor } from './gradient';
import { measureIn } from './measures';
import { quantity, shareOf } from './quantity';
import { notA, peek, ValueFault, type ValueContext } from './value-context';

export function fraction(value: number): number {
  return Math.min(Math.max(value, 0), 1);
}

/** An amount such as 0.4 or 40%, as a share of 1. */
export function shareIn(node: TreeNode, context: ValueContext): number {
  if (context.dialect.functions) {
    const result = asQuantity(context.compute(node));
    const isPercentage = result.isShare && result.value > 1;
    return shareOf(isPercentage ? quantity(result.value, '%') : result);
  }
  const measure = measureIn(context.calculated(node), context);
  if (measure?.unit === '' || measure?.unit === '%')
    return shareOf(quantity(measure.value, measure.unit));
  throw notA('an opacity', node, 'Write 0 to 1, or 0% to 100%.');
}

export function colorBehind(
  value: TokenValue,
  node: TreeNode,
  context: ValueContext,
): ColorValue {
  const color = context.resolve(value, node);
  if (color.kind === 'color') return color;
  const message =
    'Only a plain colour can be modified. Refer to one, or remove the modifier.';
  throw new ValueFault(message, node);
}

/** Keeps each alias, so that the colour follows its targets in Figma. */
export function atOpacity(
  base: TokenValue,
  amount: TreeNode,
  context: ValueContext,
): TokenValue {
  const given = base.kind === 'composed' ? base.color : base;
  const isColor = (peek(given, amount, context)?.kind ?? 'color') === 'color';
  const color =
    given.kind === 'alias' && isColor
      ? given
      : colorBehind(given, amount, context);

  const factor = /^calc\((.*?)\s*\*\s*100%\)$/.exec(stringOf(amount) ?? '');
  const opacity = context.alias(
    factor ? scalarAt(amount, factor[1] ?? '') : amount,
  );
  // An alias makes its target an opacity, which a token of another type is not.
  const isOpacity =
    opacity &&
    (context.typeBehind(opacity) ?? 'opacity') === 'opacity' &&
    peek(opacity, amount, context)?.kind === 'number';
  if (isOpacity) return { kind: 'composed', color, opacity };
  const value = fraction(shareIn(amount, context));
  return color.kind === 'color'
    ? { ...color, alpha: value }
    : { kind: 'composed', color, opacity: { kind: 'number', value } };
}

/** `rgba({ink}, 0.4)`, and `hsl(var(--ink) / 40%)` where the token holds the channels. */
function wrapped(
  { body }: Call,
  node: TreeNode,
  context: ValueContext,
): TokenValue | undefined {
  const [first, alpha, extra] = itemsOf(body)
    .flatMap((item) => itemsOf(item, '/'))
    .map((text) => scalarAt(node, text));
  const color = first && !extra && context.alias(first);
  if (!color) return undefined;
  // The reference may also be to a text such as "255, 0, 0".
  const kind = peek(color, node, context)?.kind;
  if (!alpha) return kind === 'color' ? color : undefined;
  return (kind ?? 'color') === 'color'
    ? atOpacity(color, alpha, context)
    : undefined;
}

/** In any colour space, a mix with `transparent` changes only the opacity. */
function mixedWithNothing(
  { body }: Call,
  node: TreeNode,
  context: ValueContext,
  readColor: ReadColor,
): TokenValue | undefined {
  const sides = itemsOf(body).slice(1).map(wordsOf);
  const clear = sides.find(([word]) => word?.toLowerCase() === 'transparent');
  const [base, share] = sides.find((side) => side !== clear) ?? [];
  if (!clear || !base || (share && clear[1])) return undefined;
  const color = readColor(scalarAt(node, base));
  const opacity = share ?? `calc(100% - ${clear[1] ?? '50%'})`;
  // A mix multiplies the alpha, where a composed colour replaces it.
  const behind = peek(color, node, context);
  const alpha = behind?.kind === 'color' ? behind.alpha : 1;
  const scaled = alpha === 1 ? opacity : `calc(${opacity} * ${alpha})`;
  return atOpacity(color, scalarAt(node, scaled), context);
}

/** A text that gives another colour at an opacity of its own. */
export function fadedColor(
  node: TreeNode,
  context: ValueContext,
  readColor: ReadColor,
): TokenValue | undefined {
  const text = stringOf(node) ?? '';
  if (
    !/^\s*(color-mix\(|((rgb|hsl)a?|(ok)?l(ch|ab)|hwb)\(\s*[^\s\d.])/i.test(
      text,
    )
  )
    return undefined;
  const call = callIn(text);
  return call?.name === 'color-mix'
    ? mixedWithNothing(call, node, context, readColor)
    : call && wrapped(call, node, context);
}
