import { isColorSpace } from '../../model/tokens/color-spaces';
import type {
  AliasValue,
  ColorComponent,
  ColorSpace,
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

const ANY = Infinity;

/** The top of each component's range. */
const RANGES: Record<ColorSpace, [number, number, number]> = {
  srgb: [1, 1, 1],
  'srgb-linear': [1, 1, 1],
  hsl: [ANY, 100, 100],
  hwb: [ANY, 100, 100],
  lab: [100, ANY, ANY],
  lch: [100, ANY, ANY],
  oklab: [1, ANY, ANY],
  oklch: [1, ANY, ANY],
  'display-p3': [1, 1, 1],
  'a98-rgb': [1, 1, 1],
  'prophoto-rgb': [1, 1, 1],
  rec2020: [1, 1, 1],
  'xyz-d65': [1, 1, 1],
  'xyz-d50': [1, 1, 1],
};

export function parseColor(node: TreeNode, context: ValueContext): TokenValue {
  if (node.kind !== 'object') return parseColorText(node, context);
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
    const names = Object.keys(RANGES).join(', ');
    throw notA('a colour space', space, `Use one of ${names}.`);
  }
  const array = context.literal(list);
  const [first, second, third, extra] =
    array.kind === 'array' ? array.items : [];
  if (!first || !second || !third || extra) {
    throw notA('a list of components', list, 'Write three numbers.');
  }
  const tops = RANGES[colorSpace];
  const components: ColorValue['components'] = [
    parseComponent(context.literal(first), tops[0]),
    parseComponent(context.literal(second), tops[1]),
    parseComponent(context.literal(third), tops[2]),
  ];
  return { kind: 'color', colorSpace, components, alpha: 1 };
}

function parseComponent(node: TreeNode, top: number): ColorComponent {
  if (stringOf(node) === 'none') return 'none';
  const value = numberIn(node);
  // A little out of range is out of gamut; far out is another scale, like 255.
  if (value !== undefined && Math.abs(value) < 2 * top) return value;
  const range = top === ANY ? '' : ` from 0 to ${top}`;
  const advice = `Write a number${range}, or "none".`;
  throw notA('a component of this colour space', node, advice);
}
