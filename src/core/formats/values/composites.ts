import type { TokenValue } from '../../model/tokens/token-value';
import type { TreeNode } from '../parse/tree';
import { withAlpha } from './color';
import { SHAPES, type Shape, type ValueType } from './composite-parts';
import { parseGradient } from './gradient';
import { parseValue } from './parse-value';
import { withoutPercent } from './text-measures';
import { parseTypography, typographyPartOf } from './typography';
import {
  NoMeaning,
  notA,
  peek,
  warnOfUnknownKeys,
  type ValueContext,
  type ValueFault,
} from './value-context';

export type Parser = (node: TreeNode, context: ValueContext) => TokenValue;

export function gradient(node: TreeNode, context: ValueContext): TokenValue {
  return parseGradient(
    node,
    context,
    (color) => stopColor(color, context),
    (stop) =>
      context.alias(stop) ??
      composite(SHAPES.gradient)(context.literal(stop), context),
  );
}

function stopColor(node: TreeNode, context: ValueContext): TokenValue {
  const color = parseValue('color', node, context);
  const kind = peek(color, node, context)?.kind ?? 'color';
  if (kind === 'color' || kind === 'composed') return color;
  const message =
    'A paint style needs a plain colour for each stop. Write one, or make this gradient in Figma.';
  throw new NoMeaning(message, node);
}

export function typography(node: TreeNode, context: ValueContext): TokenValue {
  const shape = SHAPES.typography;
  const keys = node.kind === 'object' ? [...node.members.keys()] : [];
  const known = keys.filter(typographyPartOf);
  if (node.kind !== 'object' || known.length === 0)
    throw notShaped(shape, node);
  const value = parseTypography(node, context, (part, member) => {
    // No style can bind a weight or a length to a text, such as Figma's "Bold".
    const alias = part !== 'fontFamily' && context.alias(member);
    const isText = alias && peek(alias, member, context)?.kind === 'string';
    const source = isText ? context.literal(member) : member;
    const given = parseValue(shape.parts[part], source, context);
    return context.dialect.isStrict ? given : withoutPercent(part, given);
  });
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

export function composite(shape: Shape): Parser {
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

export function listOf(what: string, type: ValueType): Parser {
  return (node, context) => {
    if (node.kind !== 'array') {
      throw notA(`a list of ${what}`, node, 'Write them in square brackets.');
    }
    const items = node.items
      .map((item) => parseValue(type, item, context))
      // An item that is CSS text may hold several layers.
      .flatMap((item) => (item.kind === 'list' ? item.items : [item]));
    return { kind: 'list', items };
  };
}
