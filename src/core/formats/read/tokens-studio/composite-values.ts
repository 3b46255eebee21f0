import type { TokenValue } from '../../../model/tokens/token-value';
import {
  childOf,
  plainOf,
  scalarAt,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import { SHAPES } from '../../values/composite-parts';
import { parseFontWeight } from '../../values/fonts';
import { attempt, notA } from '../../values/value-context';
import type { StudioType } from './type-names';
import { NoMeaning, type ValueScope } from './value-scope';
import { textProperty } from './written-tokens';

type Parts = Record<string, TokenValue>;

/** By DTCG's names. Tokens Studio also gives letter spacing as a percentage. */
const PARTS = {
  border: SHAPES.border.parts,
  shadow: SHAPES.shadow.parts,
  typography: { ...SHAPES.typography.parts, letterSpacing: 'letterSpacing' },
} satisfies Record<string, Record<string, StudioType>>;

const DTCG_NAMES = new Map([
  ['x', 'offsetX'],
  ['y', 'offsetY'],
]);

const ZERO: TokenValue = { kind: 'dimension', value: 0, unit: 'px' };

/** What Figma does anyway where a part is absent. */
const NEUTRAL = /^(|0(px|%)?|none|auto|normal)$/i;

function readParts(
  type: keyof typeof PARTS,
  node: TreeNode,
  scope: ValueScope,
): Parts {
  if (node.kind === 'scalar') {
    const message = `This ${type} is one text, which no style can hold. Give its parts one by one.`;
    throw new NoMeaning(message, node);
  }
  if (node.kind === 'array') throw notA(`a ${type}`, node, 'Write an object.');
  const types = new Map<string, StudioType>(Object.entries(PARTS[type]));
  const parts: Parts = {};
  for (const [key, member] of node.members) {
    if (key === 'type' || key === '$type' || stringOf(member) === '') continue;
    const name = DTCG_NAMES.get(key) ?? key;
    const partType = types.get(name);
    const isNeutral = (): boolean =>
      NEUTRAL.test(String(attempt(() => plainOf(scope.literal(member)))));
    if (name === 'lineHeight' && isNeutral()) continue;
    if (partType) {
      parts[name] = scope.read(partType, member);
    } else if (!isNeutral()) {
      const message = `A ${type} token has no "${key}", so it is not used. Set it in Figma.`;
      scope.warn('VALUE_NOT_KEPT', message, member);
    }
  }
  return parts;
}

export function readBorder(node: TreeNode, scope: ValueScope): TokenValue {
  return { kind: 'composite', parts: readParts('border', node, scope) };
}

export function readShadow(node: TreeNode, scope: ValueScope): TokenValue {
  if (node.kind === 'array') {
    const items = node.items.map((item) => scope.read('shadow', item));
    return { kind: 'list', items };
  }
  const parts: Parts = {
    offsetX: ZERO,
    offsetY: ZERO,
    blur: ZERO,
    spread: ZERO,
    ...readParts('shadow', node, scope),
  };
  if (stringOf(textProperty(node, 'type')) === 'innerShadow')
    parts.inset = { kind: 'boolean', value: true };
  return { kind: 'composite', parts };
}

export function readTypography(node: TreeNode, scope: ValueScope): TokenValue {
  const parts = readParts('typography', node, scope);
  const weightNode = childOf(node, 'fontWeight') ?? node;
  const face = parts.fontWeight && scope.peek(parts.fontWeight, weightNode);
  if (face?.kind === 'string') {
    const words = face.value.replace(/italic|oblique/i, '').trim();
    parts.fontWeight = parseFontWeight(
      scalarAt(weightNode, words || 'regular'),
    );
    if (words !== face.value) {
      const message = `A typography token has no slant, so only the weight of "${face.value}" is used. Set the slant in Figma.`;
      scope.warn('VALUE_NOT_KEPT', message, weightNode);
    }
  }
  return { kind: 'composite', parts };
}
