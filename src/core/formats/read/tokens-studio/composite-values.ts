import type { TokenValue } from '../../../model/tokens/token-value';
import {
  plainOf,
  scalarAt,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';
import { SHAPES, type ValueType } from '../../values/composite-parts';
import { parseFontWeight } from '../../values/fonts';
import { parseTypography, typographyPartOf } from '../../values/typography';
import { parseValue } from '../../values/parse-value';
import {
  NoMeaning,
  notA,
  peek,
  type ValueContext,
} from '../../values/value-context';
import { textProperty } from './written-tokens';

type Parts = Record<string, TokenValue>;

const DTCG_NAMES = new Map([
  ['x', 'offsetX'],
  ['y', 'offsetY'],
]);

const ZERO: TokenValue = { kind: 'dimension', value: 0, unit: 'px' };

/** What Figma does anyway where a part is absent. */
const NEUTRAL = /^(|0(px|%)?|none|auto|normal)$/i;

function objectOf(type: string, node: TreeNode): ObjectNode {
  if (node.kind === 'scalar') {
    const message = `This ${type} is one text, which no style can hold. Give its parts one by one.`;
    throw new NoMeaning(message, node);
  }
  if (node.kind === 'array') throw notA(`a ${type}`, node, 'Write an object.');
  const members = [...node.members].filter(
    ([key, member]) =>
      key !== 'type' && key !== '$type' && stringOf(member) !== '',
  );
  return { ...node, members: new Map(members) };
}

function isNeutral(node: TreeNode, context: ValueContext): boolean {
  return NEUTRAL.test(
    String(context.trial(() => plainOf(context.literal(node)))),
  );
}

function warnOfUnused(
  type: string,
  node: TreeNode,
  context: ValueContext,
): void {
  if (isNeutral(node, context)) return;
  const message = `A ${type} token has no "${node.position.key}", so it is not used. Set it in Figma.`;
  context.warn('VALUE_NOT_KEPT', message, node);
}

function readParts(
  type: 'border' | 'shadow',
  node: TreeNode,
  context: ValueContext,
): Parts {
  const types = new Map<string, ValueType>(Object.entries(SHAPES[type].parts));
  const parts: Parts = {};
  for (const [key, member] of objectOf(type, node).members) {
    const name = DTCG_NAMES.get(key) ?? key;
    const partType = types.get(name);
    if (partType) parts[name] = parseValue(partType, member, context);
    else warnOfUnused(type, member, context);
  }
  return parts;
}

export function readBorder(node: TreeNode, context: ValueContext): TokenValue {
  return { kind: 'composite', parts: readParts('border', node, context) };
}

export function readShadow(node: TreeNode, context: ValueContext): TokenValue {
  if (node.kind === 'array') {
    const items = node.items.map((item) => parseValue('shadow', item, context));
    return { kind: 'list', items };
  }
  const parts: Parts = {
    offsetX: ZERO,
    offsetY: ZERO,
    blur: ZERO,
    spread: ZERO,
    ...readParts('shadow', node, context),
  };
  if (stringOf(textProperty(node, 'type')) === 'innerShadow')
    parts.inset = { kind: 'boolean', value: true };
  return { kind: 'composite', parts };
}

export function readTextStyle(
  node: TreeNode,
  context: ValueContext,
): TokenValue {
  const object = objectOf('typography', node);
  for (const [key, member] of object.members)
    if (!typographyPartOf(key)) warnOfUnused('typography', member, context);
  return parseTypography(object, context, (part, member) => {
    if (part === 'lineHeight' && isNeutral(member, context)) return undefined;
    // Tokens Studio also gives letter spacing as a percentage.
    const type =
      part === 'letterSpacing' ? part : SHAPES.typography.parts[part];
    const value = parseValue(type, member, context);
    // A weight may be, or refer to, plain text.
    const text =
      part === 'fontWeight' ? peek(value, member, context) : undefined;
    return text?.kind === 'string'
      ? parseFontWeight(scalarAt(member, text.value))
      : value;
  });
}
