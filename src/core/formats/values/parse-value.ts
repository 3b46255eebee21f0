import type { TokenValue } from '../../model/tokens/token-value';
import { stringOf, type TreeNode } from '../parse/tree';
import { parseColor, withAlpha } from './color';
import { SHAPES, type PartType, type Shape } from './composite-parts';
import { parseCubicBezier } from './cubic-bezier';
import { parseFontFamily, parseFontWeight } from './fonts';
import { parseDimension, parseDuration } from './measures';
import { numberIn, parseBoolean, parseNumber, parseString } from './scalars';
import { notA, warnOfUnknownKeys, type ValueContext } from './value-context';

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
  typography: composite(SHAPES.typography),
  gradient: listOf('gradient stops', composite(SHAPES.gradient)),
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
  return aliasOr(PARSERS[type], node, context);
}

function aliasOr(
  parser: Parser,
  node: TreeNode,
  context: ValueContext,
): TokenValue {
  return context.alias(node) ?? parser(context.literal(node), context);
}

function composite(shape: Shape): Parser {
  const names = Object.keys(shape.parts);
  // Primer puts `alpha` beside the colour of a shadow, as it does beside $value.
  const known = names.includes('color') ? [...names, 'alpha'] : names;
  return (node, context) => {
    if (node.kind !== 'object' || !names.some((n) => node.members.has(n))) {
      const advice = `Write an object with ${names.join(', ')}.`;
      throw notA(`a ${shape.name}`, node, advice);
    }
    const parts: Record<string, TokenValue> = {};
    const missing: string[] = [];
    for (const [name, type] of Object.entries(shape.parts)) {
      const part = node.members.get(name);
      if (part) parts[name] = parseValue(type, part, context);
      else if (!shape.optional?.includes(name)) missing.push(name);
    }
    if (parts.color) {
      parts.color = withAlpha(parts.color, node.members.get('alpha'), context);
    }
    if (missing.length > 0) {
      const message = `This ${shape.name} has no ${missing.join(' or ')}. Add what is missing; DTCG requires it.`;
      context.warn('MISSING_PART', message, node);
    }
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
