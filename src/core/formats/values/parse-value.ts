import {
  rawIn,
  type AliasValue,
  type TokenValue,
} from '../../model/tokens/token-value';
import { childOf, scalarAt, stringOf, type TreeNode } from '../parse/tree';
import { parseColor, splitAlpha, withAlpha } from './color';
import { SHAPES, type ValueType } from './composite-parts';
import {
  composite,
  gradient,
  listOf,
  typography,
  type Parser,
} from './composites';
import { parseCubicBezier } from './cubic-bezier';
import { fadedColor } from './faded-color';
import { parseFontFamily, parseFontWeight } from './fonts';
import { isGradientText } from './gradient';
import { parseDimension, parseDuration, withoutEmptyUnit } from './measures';
import {
  holdsSeveral,
  isPageKeyword,
  isRawFor,
  lengthsAsCss,
  whyRaw,
} from './raw-values';
import { parseBoolean, parseNumber, parseString } from './scalars';
import { withShadowKeys } from './shadow-keys';
import { spelledOut, STROKE_KEYWORDS } from './shorthands';
import { isPixelHeight, parseLineHeight } from './text-measures';
import {
  excerptOf,
  NoMeaning,
  notA,
  peek,
  ReferenceFault,
  type ValueContext,
  ValueFault,
} from './value-context';

const PARSERS: Record<ValueType, Parser> = {
  color: parseColor,
  dimension: parseDimension,
  duration: parseDuration,
  number: (node, context) => parseNumber(withoutEmptyUnit(node, context)),
  opacity: parseNumber,
  letterSpacing: parseDimension,
  fontWeight: parseFontWeight,
  fontFamily: parseFontFamily,
  cubicBezier: parseCubicBezier,
  string: parseString,
  boolean: parseBoolean,
  border: composite(SHAPES.border),
  transition: composite(SHAPES.transition),
  typography,
  gradient,
  shadow: (node, context) =>
    node.kind === 'array'
      ? listOf('shadows', 'shadow')(node, context)
      : composite(SHAPES.shadow)(withShadowKeys(node), context),
  strokeStyle: (node, context) =>
    node.kind === 'object'
      ? composite(SHAPES.strokeStyle)(node, context)
      : parseKeyword('a stroke style', STROKE_KEYWORDS, node),
  dashArray: listOf('dimensions', 'dimension'),
  lineCap: (node) =>
    parseKeyword('a line cap', ['round', 'butt', 'square'], node),
  lineHeight: parseLineHeight,
};

/** Throws a `ValueFault` if the node is not a value of that type. */
export function parseValue(
  type: ValueType,
  node: TreeNode,
  context: ValueContext,
): TokenValue {
  const alias = context.alias(node);
  if (alias) return withUnit(type, alias, node, context);
  // How our own DTCG markers spell an alias to a bare number.
  const pixels = childOf(node, 'pixels');
  const bare = pixels && context.alias(pixels);
  if (bare) return { ...bare, unit: 'px' };
  if (type === 'lineHeight' && /^(auto|normal)$/i.test(stringOf(node) ?? '')) {
    const message =
      'No variable can hold an automatic line height, so this token is not pushed. Text styles that refer to it get one all the same.';
    context.warn('VALUE_NOT_KEPT', message, node);
    return { kind: 'raw', text: 'normal' };
  }
  let reason: string | undefined;
  try {
    const value = parseLiteral(type, node, context);
    // A text with a part that Figma cannot hold is kept whole.
    if (node.kind !== 'scalar' || !rawIn(value)) return value;
  } catch (fault) {
    if (!(fault instanceof ValueFault) || fault instanceof ReferenceFault)
      throw fault;
    const text = context.textBehind(node)?.trim();
    const isEmptyCss = text === '' && context.dialect.isCss;
    if (fault instanceof NoMeaning) reason = fault.message;
    else if (!isEmptyCss && (!text || !isRawFor(type, text))) throw fault;
  }
  const { text } = context.keep(node, reason ?? whyRaw(node, context));
  const isNumber = (word: string): boolean => {
    const target = context.alias(scalarAt(node, word));
    return !!target && peek(target, node, context)?.kind === 'number';
  };
  const unitOf = (value: number): string =>
    value === 0 ? 'px' : context.bareUnit({ value, node });
  const isCss = context.dialect.isCss || type !== 'dimension';
  return {
    kind: 'raw',
    text: isCss ? text : lengthsAsCss(text, isNumber, unitOf),
  };
}

/** Whether the node is a value of that type that Figma could hold. */
export function fitsType(
  type: ValueType,
  node: TreeNode,
  context: ValueContext,
): boolean {
  const value = context.trial(() => parseValue(type, node, context));
  return value !== undefined && value.kind !== 'raw';
}

function withUnit(
  type: ValueType,
  alias: AliasValue,
  node: TreeNode,
  context: ValueContext,
): TokenValue {
  const { isLength } = context.dialect;
  const isHeight = type === 'lineHeight';
  const target = (isHeight || isLength?.(type)) && peek(alias, node, context);
  if (!target || target.kind !== 'number') return alias;
  const { value } = target;
  if (isHeight)
    return isPixelHeight(value, node, context)
      ? { ...alias, unit: 'px' }
      : alias;
  if (context.bareUnit({ value, node }) === 'px')
    return { ...alias, unit: 'px' };
  // An alias would show Figma the number of rems, so this is a computed value.
  context.resolve(alias, node);
  return { kind: 'dimension', value, unit: 'rem' };
}

function parseLiteral(
  type: ValueType,
  node: TreeNode,
  context: ValueContext,
): TokenValue {
  const { value: color, alpha } = splitAlpha(node);
  if (type === 'color' && alpha)
    return withAlpha(parseValue(type, color, context), alpha, context);
  if (!context.dialect.isStrict && holdsSeveral(type, node)) {
    const message = `${excerptOf(node)} holds several values, and a variable holds one. Make a token of each.`;
    throw new NoMeaning(message, node);
  }
  const text = stringOf(node)?.trim();
  if (type === 'fontFamily' && isPageKeyword(text ?? ''))
    throw new NoMeaning(whyRaw(node, context), node);
  return (
    (text ? parseCssText(type, node, context) : undefined) ??
    context.dialect.parsers?.[type]?.(node, context) ??
    PARSERS[type](
      type === 'string' ? context.literal(node) : context.calculated(node),
      context,
    )
  );
}

/** The texts in which a reference stays an alias, so that it must not be filled in first. */
function parseCssText(
  type: ValueType,
  node: TreeNode,
  context: ValueContext,
): TokenValue | undefined {
  if (type === 'color')
    return fadedColor(node, context, (color) =>
      parseValue(type, color, context),
    );
  if (type === 'gradient' && isGradientText(node))
    return gradient(node, context);
  if (type !== 'shadow' && type !== 'border') return undefined;
  if (type === 'shadow' && /^\s*none\s*$/i.test(stringOf(node) ?? ''))
    return context.dialect.isCss
      ? { kind: 'list', items: [] }
      : parseValue(type, scalarAt(node, '0 0 #0000'), context);
  const parts = spelledOut(type, node, context);
  const parse = (one: TreeNode): TokenValue =>
    context.alias(one) ?? composite(SHAPES[type])(one, context);
  return parts?.kind === 'array'
    ? { kind: 'list', items: parts.items.map(parse) }
    : parts && parse(parts);
}

function parseKeyword(
  what: string,
  keywords: readonly string[],
  node: TreeNode,
): TokenValue {
  const value = stringOf(node)?.trim().toLowerCase() ?? '';
  if (keywords.includes(value)) return { kind: 'string', value };
  throw notA(what, node, `Use one of ${keywords.join(', ')}.`);
}
