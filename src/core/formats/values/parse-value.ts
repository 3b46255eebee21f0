import type { TokenValue } from '../../model/tokens/token-value';
import { stringOf, type TreeNode } from '../parse/tree';
import { parseColor, withAlpha } from './color';
import { SHAPES, type PartType, type Shape } from './composite-parts';
import { parseCubicBezier } from './cubic-bezier';
import { parseFontFamily, parseFontWeight } from './fonts';
import { isGradientText, parseGradient } from './gradient';
import { parseDimension, parseDuration } from './measures';
import { numberIn, parseBoolean, parseNumber, parseString } from './scalars';
import { parseTypography, typographyPartOf } from './typography';
import {
  notA,
  warnOfUnknownKeys,
  type ValueContext,
  type ValueFault,
} from './value-context';

type Parser = (node: TreeNode, context: ValueContext) => TokenValue;

const STROKE_KEYWORDS =
  'solid dashed dotted double groove ridge outset inset'.split(' ');

const PARSERS: Record<PartType, Parser> = {
  color: parseColor,
  dimension: parseDimension,
  duration: parseDuration,
  number: parseNumber,
  fontWeight: parseFontWeight,
  fontFamily: parseFontFamily,
  cubicBezier: parseCubicBezier,
  string: parseString,
  boolean: parseBoolean,
  border: composite(SHAPES.border),
  transition: composite(SHAPES.transition),
  typography,
  gradient,
  shadow: (node, context) => {
    const layer = composite(SHAPES.shadow);
    const parser = node.kind === 'array' ? listOf('shadows', layer) : layer;
    return parser(node, context);
  },
  strokeStyle: (node, context) =>
    node.kind === 'object'
      ? composite(SHAPES.strokeStyle)(node, context)
      : parseKeyword('a stroke style', STROKE_KEYWORDS, node),
  dashArray: listOf('dimensions', parseDimension),
  lineCap: (node) =>
    parseKeyword('a line cap', ['round', 'butt', 'square'], node),
  // DTCG wants a multiplier, but older files give a length.
  lineHeight: (node, context) =>
    numberIn(node) === undefined
      ? parseDimension(node, context)
      : parseNumber(node),
};

/** Throws a `ValueFault` if the node is not a value of that type. */
export function parseValue(
  type: PartType,
  node: TreeNode,
  context: ValueContext,
): TokenValue {
  // Filling in its references first would turn its aliases into plain colours.
  if (type === 'gradient' && isGradientText(node))
    return gradient(node, context);
  return aliasOr(PARSERS[type], node, context);
}

function aliasOr(
  parser: Parser,
  node: TreeNode,
  context: ValueContext,
): TokenValue {
  return context.alias(node) ?? parser(context.literal(node), context);
}

function gradient(node: TreeNode, context: ValueContext): TokenValue {
  return parseGradient(
    node,
    context,
    (color) => parseValue('color', color, context),
    (stop) => aliasOr(composite(SHAPES.gradient), stop, context),
  );
}

function typography(node: TreeNode, context: ValueContext): TokenValue {
  const shape = SHAPES.typography;
  const keys = node.kind === 'object' ? [...node.members.keys()] : [];
  const known = keys.filter(typographyPartOf);
  if (node.kind !== 'object' || known.length === 0)
    throw notShaped(shape, node);
  const value = parseTypography(node, context, (part, member) =>
    parseValue(shape.parts[part], member, context),
  );
  warnOfMissingParts(shape, known.map(typographyPartOf), node, context);
  warnOfUnknownKeys(node, known, context);
  return value;
}

function notShaped({ name, parts }: Shape, node: TreeNode): ValueFault {
  const advice = `Write an object with ${Object.keys(parts).join(', ')}.`;
  return notA(`a ${name}`, node, advice);
}

function warnOfMissingParts(
  shape: Shape,
  given: readonly (string | undefined)[],
  node: TreeNode,
  context: ValueContext,
): void {
  const missing = Object.keys(shape.parts).filter(
    (name) => !given.includes(name) && !shape.optional?.includes(name),
  );
  if (missing.length === 0) return;
  const message = `This ${shape.name} has no ${missing.join(' or ')}. Add what is missing; DTCG requires it.`;
  context.warn('MISSING_PART', message, node);
}

function composite(shape: Shape): Parser {
  const names = Object.keys(shape.parts);
  // Primer puts `alpha` beside the colour of a shadow, as it does beside $value.
  const known = names.includes('color') ? [...names, 'alpha'] : names;
  return (node, context) => {
    if (node.kind !== 'object' || !names.some((n) => node.members.has(n)))
      throw notShaped(shape, node);
    const parts: Record<string, TokenValue> = {};
    for (const [name, type] of Object.entries(shape.parts)) {
      const part = node.members.get(name);
      if (part) parts[name] = parseValue(type, part, context);
    }
    if (parts.color) {
      parts.color = withAlpha(parts.color, node.members.get('alpha'), context);
    }
    warnOfMissingParts(shape, Object.keys(parts), node, context);
    warnOfUnknownKeys(node, known, context);
    return { kind: 'composite', parts };
  };
}

function listOf(what: string, parser: Parser): Parser {
  return (node, context) => {
    if (node.kind !== 'array') {
      throw notA(`a list of ${what}`, node, 'Write them in square brackets.');
    }
    const items = node.items.map((item) => aliasOr(parser, item, context));
    return { kind: 'list', items };
  };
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
