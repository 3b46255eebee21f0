import { scaled } from '../../model/data/decimals';
import {
  COLOR_RANGES,
  describeRange,
  type ComponentRange,
} from '../../model/tokens/color-ranges';
import { isColorSpace } from '../../model/tokens/color-spaces';
import type {
  AliasValue,
  ColorComponent,
  ColorValue,
  NumberValue,
  TokenValue,
} from '../../model/tokens/token-value';
import {
  childOf,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../parse/tree';
import { isBareHex, isHslTriplet, parseCssColor } from './css-color';
import { measureIn } from './measures';
import { numberIn } from './scalars';
import {
  notA,
  ValueFault,
  warnOfUnknownKeys,
  type ValueContext,
} from './value-context';

/** `channels` is what a draft of the specification called the components. */
export const COLOR_KEYS = [
  'colorSpace',
  'components',
  'channels',
  'alpha',
  'hex',
];

const BYTE_KEYS = ['r', 'g', 'b'];

const HSL_KEYS = ['h', 's', 'l'];

/** `{ h, s, l }`, perhaps with an alpha, and no more. */
export function isHsl(node: TreeNode): boolean {
  if (node.kind !== 'object') return false;
  const keys = [...node.members.keys()].filter(
    (key) => !/^(a|alpha)$/.test(key),
  );
  return keys.length === 3 && HSL_KEYS.every((key) => keys.includes(key));
}

export function parseColor(node: TreeNode, context: ValueContext): TokenValue {
  if (node.kind !== 'object') return parseColorText(node, context);
  const isBytes =
    BYTE_KEYS.every((key) => node.members.has(key)) && !node.members.has('hex');
  if (isBytes)
    return withAlpha(
      parseBytes(node, context),
      node.members.get('alpha'),
      context,
    );
  if (isHsl(node)) return parseHsl(node, context);
  warnOfUnknownKeys(node, COLOR_KEYS, context);
  // TokensBrücke writes a colour at another opacity as { components: "{ink}", alpha }.
  const components = childOf(node, 'components');
  const color =
    (components && context.alias(components)) ??
    parseColorObject(node, context);
  return withAlpha(color, node.members.get('alpha'), context);
}

/** `{ color, alpha }` is a colour at another opacity. Any other node is the value itself. */
export function splitAlpha(node: TreeNode): {
  value: TreeNode;
  alpha?: TreeNode;
} {
  if (node.kind !== 'object' || node.members.size !== 2) return { value: node };
  const color = node.members.get('color');
  const alpha = node.members.get('alpha') ?? node.members.get('opacity');
  return color && alpha ? { value: color, alpha } : { value: node };
}

/** Replaces the opacity of a colour, or of a reference to one. */
export function withAlpha(
  value: TokenValue,
  alpha: TreeNode | undefined,
  context: ValueContext,
): TokenValue {
  if (!alpha || (alpha.kind === 'scalar' && alpha.value === null)) return value;
  if (value.kind === 'raw')
    throw new ValueFault(
      'Only a plain colour can take an alpha. Remove one of the two.',
      alpha,
    );
  const color = value.kind === 'composed' ? value.color : value;
  if (color.kind !== 'color' && color.kind !== 'alias') return value;
  const opacity = parseOpacity(alpha, context);
  return color.kind === 'color' && opacity.kind === 'number'
    ? { ...color, alpha: opacity.value }
    : { kind: 'composed', color, opacity };
}

function parseOpacity(
  node: TreeNode,
  context: ValueContext,
): AliasValue | NumberValue {
  const alias = context.alias(node);
  if (alias) return alias;
  const value = numberIn(context.literal(node));
  if (value === undefined || value < 0 || value > 1) {
    throw notA('an alpha', node, 'Write a number from 0 to 1.');
  }
  return { kind: 'number', value };
}

function parseColorText(node: TreeNode, { dialect }: ValueContext): ColorValue {
  let text = stringOf(node)?.trim() ?? '';
  if (dialect.isCss && isHslTriplet(text)) text = `hsl(${text})`;
  if (dialect.namesGiveUnits && isBareHex(text)) text = `#${text}`;
  const color = parseCssColor(text);
  if (color) return color;
  const advice =
    'Write a CSS colour in quotes, such as "#3366cc", or { "colorSpace", "components" }.';
  throw notA('a colour', node, advice);
}

function parseColorObject(node: ObjectNode, context: ValueContext): ColorValue {
  const space = childOf(node, 'colorSpace');
  const list = childOf(node, 'components') ?? childOf(node, 'channels');
  if (!space || !list) {
    return parseColorText(
      context.literal(childOf(node, 'hex') ?? node),
      context,
    );
  }

  const colorSpace = stringOf(context.literal(space))?.trim().toLowerCase();
  if (!isColorSpace(colorSpace)) {
    const names = Object.keys(COLOR_RANGES).join(', ');
    throw notA('a colour space', space, `Use one of ${names}.`);
  }
  const array = context.literal(list);
  const [first, second, third, extra] =
    array.kind === 'array' ? array.items : [];
  if (!first || !second || !third || extra) {
    throw notA('a list of components', list, 'Write three numbers.');
  }
  const ranges = COLOR_RANGES[colorSpace];
  const components: ColorValue['components'] = [
    parseComponent(context.literal(first), ranges[0]),
    parseComponent(context.literal(second), ranges[1]),
    parseComponent(context.literal(third), ranges[2]),
  ];
  return { kind: 'color', colorSpace, components, alpha: 1 };
}

/** A little out of range is out of gamut; far out is a slip, or another scale like 255. */
function isNear(value: number, { min, max, isHue }: ComponentRange): boolean {
  if (isHue) return true;
  if (max === 1) return value > -0.25 && value < 2;
  return max === 100 ? value > -1 && value < 101 : value >= min - 0.01;
}

function parseComponent(node: TreeNode, range: ComponentRange): ColorComponent {
  if (stringOf(node) === 'none') return 'none';
  const value = numberIn(node);
  if (value !== undefined && isNear(value, range)) return value;
  const advice = `Write ${describeRange(range)}, or "none".`;
  throw notA('a component of this colour space', node, advice);
}

/** As Style Dictionary's colour library reads it: in percent, or both from 0 to 1. */
function parseHsl(node: ObjectNode, context: ValueContext): TokenValue {
  const [h, s, l] = HSL_KEYS.map((key) =>
    measureIn(context.literal(node.members.get(key) ?? node), context),
  );
  const isPercent = ({ value, unit }: NonNullable<typeof h>): boolean =>
    /^%?$/.test(unit) && value >= 0 && value <= 100;
  if (!h || !s || !l || !/^(deg)?$/.test(h.unit) || ![s, l].every(isPercent)) {
    const advice = 'Write "h" in degrees, and "s" and "l" from 0 to 100.';
    throw notA('a colour', node, advice);
  }
  const factor = [s, l].every(({ value, unit }) => !unit && value <= 1)
    ? 100
    : 1;
  const color: ColorValue = {
    kind: 'color',
    colorSpace: 'hsl',
    components: [h.value, scaled(s.value, factor), scaled(l.value, factor)],
    alpha: 1,
  };
  return withAlpha(
    color,
    childOf(node, 'a') ?? childOf(node, 'alpha'),
    context,
  );
}

/** The Variables Contract's `{ r, g, b, alpha }`, from 0 to 255. */
function parseBytes(node: ObjectNode, context: ValueContext): ColorValue {
  const [r = NaN, g = NaN, b = NaN] = BYTE_KEYS.map(
    (key) => numberIn(context.literal(node.members.get(key) ?? node)) ?? NaN,
  );
  const areBytes = [r, g, b].every(
    (part) => Number.isInteger(part) && part >= 0 && part <= 255,
  );
  // Figma writes the same keys from 0 to 1, with "a" for the alpha.
  const mayBeFigmas =
    node.members.has('a') ||
    (Math.max(r, g, b) === 1 && !node.members.has('alpha'));
  if (!areBytes || mayBeFigmas) {
    const advice =
      'Write "r", "g" and "b" as whole numbers from 0 to 255 with an "alpha", or a CSS colour in quotes.';
    throw notA('a colour', node, advice);
  }
  warnOfUnknownKeys(node, [...BYTE_KEYS, 'alpha'], context);
  const components: ColorValue['components'] = [r / 255, g / 255, b / 255];
  return { kind: 'color', colorSpace: 'srgb', components, alpha: 1 };
}
