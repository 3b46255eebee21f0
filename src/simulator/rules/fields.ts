import type {
  EffectStyle,
  FrameNode,
  PaintStyle,
  TextNode,
} from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import type { NodeType, StyleType } from '../file/layer-records';
import { effectSchema, gridSchema } from './effects';
import { paintSchema } from './paints';
import { channelSchema, numberSchema as number } from './values';

type FieldName =
  keyof FrameNode | keyof TextNode | keyof PaintStyle | keyof EffectStyle;

export const fontSchema = z.strictObject({
  family: z.string(),
  style: z.string(),
});

const size = number.min(0);
const paints = z.array(paintSchema);
const length = z.strictObject({
  value: number,
  unit: z.enum(['PIXELS', 'PERCENT']),
});
/** A line height in percent is kept as a float32 ratio, so 120 reads back as 120.00000476837158. */
const lineHeight = z.discriminatedUnion('unit', [
  z.strictObject({ unit: z.literal('AUTO') }),
  z.strictObject({ value: number, unit: z.literal('PIXELS') }),
  z.strictObject({
    value: z
      .number()
      .overwrite((percent) => Math.fround(percent / 100) * 100)
      .refine(Number.isFinite),
    unit: z.literal('PERCENT'),
  }),
]);
const oneOf = (first: string, ...others: string[]): Field => [
  z.enum([first, ...others]),
  first,
];

type Field = [schema: z.ZodType, initial: unknown];

export const CORNERS = [
  'topLeftRadius',
  'topRightRadius',
  'bottomRightRadius',
  'bottomLeftRadius',
] as const;
export const SIDES = [
  'strokeTopWeight',
  'strokeRightWeight',
  'strokeBottomWeight',
  'strokeLeftWeight',
] as const;
export const SPACINGS = [
  'itemSpacing',
  'counterAxisSpacing',
  'gridRowGap',
  'gridColumnGap',
  'paddingTop',
  'paddingRight',
  'paddingBottom',
  'paddingLeft',
] as const;
export const LIMITS = [
  'minWidth',
  'maxWidth',
  'minHeight',
  'maxHeight',
] as const;

/** What a text style holds, and so what detaches one. */
export const TYPOGRAPHY = [
  'fontName',
  'fontSize',
  'lineHeight',
  'letterSpacing',
  'paragraphSpacing',
  'paragraphIndent',
  'textCase',
  'textDecoration',
] as const;

const each = (names: readonly FieldName[], field: Field): object =>
  Object.fromEntries(names.map((name) => [name, field]));

/** What each stored field accepts, and what it reads as until it is set. */
export const FIELDS: Record<string, Field | undefined> = {
  name: [z.string(), ''],
  description: [z.string(), ''],
  visible: [z.boolean(), true],
  opacity: [channelSchema, 1],
  ...each(['x', 'y'], [number, 0]),
  ...each(['width', 'height'], [size, 100]),
  ...each(LIMITS, [number.positive().nullable(), null]),
  ...each(['fills', 'strokes', 'paints'], [paints, []]),
  effects: [z.array(effectSchema), []],
  layoutGrids: [z.array(gridSchema), []],
  ...each(['fillStyleId', 'strokeStyleId'], [z.string(), '']),
  ...each(['effectStyleId', 'textStyleId'], [z.string(), '']),
  layoutMode: oneOf('NONE', 'HORIZONTAL', 'VERTICAL', 'GRID'),
  layoutWrap: oneOf('NO_WRAP', 'WRAP'),
  primaryAxisAlignItems: oneOf('MIN', 'MAX', 'CENTER', 'SPACE_BETWEEN'),
  counterAxisAlignItems: oneOf('MIN', 'MAX', 'CENTER', 'BASELINE'),
  ...each([...SPACINGS, 'cornerRadius', ...CORNERS], [size, 0]),
  itemSpacing: [number, 0],
  counterAxisSpacing: [size.nullable(), 0],
  ...each(['strokeWeight', ...SIDES], [size, 1]),
  characters: [z.string(), ''],
  fontName: [fontSchema, { family: 'Inter', style: 'Regular' }],
  fontSize: [number.min(1), 12],
  lineHeight: [lineHeight, { unit: 'AUTO' }],
  letterSpacing: [length, { value: 0, unit: 'PERCENT' }],
  ...each(['paragraphSpacing', 'paragraphIndent'], [size, 0]),
  textCase: oneOf(
    'ORIGINAL',
    'UPPER',
    'LOWER',
    'TITLE',
    'SMALL_CAPS',
    'SMALL_CAPS_FORCED',
  ),
  textDecoration: oneOf('NONE', 'UNDERLINE', 'STRIKETHROUGH'),
};

const LAYER: FieldName[] = [
  'name',
  'visible',
  'opacity',
  'x',
  'y',
  'width',
  'height',
  ...LIMITS,
  'effects',
  'effectStyleId',
];
const SHAPE: FieldName[] = [
  ...LAYER,
  'fills',
  'fillStyleId',
  'strokes',
  'strokeStyleId',
  'strokeWeight',
];
const BOX: FieldName[] = [...SHAPE, 'cornerRadius', ...CORNERS, ...SIDES];
const FRAME: FieldName[] = [
  ...BOX,
  ...SPACINGS,
  'layoutGrids',
  'layoutMode',
  'layoutWrap',
  'primaryAxisAlignItems',
  'counterAxisAlignItems',
];

export const NODE_FIELDS: Record<NodeType, readonly string[]> = {
  PAGE: ['name'],
  GROUP: LAYER,
  FRAME,
  COMPONENT: FRAME,
  INSTANCE: FRAME,
  RECTANGLE: BOX,
  ELLIPSE: [...SHAPE, 'cornerRadius'],
  TEXT: [...SHAPE, ...TYPOGRAPHY, 'characters', 'textStyleId'],
};

export const STYLE_FIELDS: Record<StyleType, readonly string[]> = {
  PAINT: ['name', 'description', 'paints'],
  EFFECT: ['name', 'description', 'effects'],
  TEXT: ['name', 'description', ...TYPOGRAPHY],
};

export function holdsLayers(type: NodeType): boolean {
  return type === 'PAGE' || type === 'GROUP' || NODE_FIELDS[type] === FRAME;
}

/** The four fields that a shorthand stands for, where the type has them. */
export function partsOf(type: NodeType, field: string): readonly string[] {
  if (field !== 'cornerRadius' && field !== 'strokeWeight') return [field];
  if (!NODE_FIELDS[type].includes('topLeftRadius')) return [field];
  return field === 'cornerRadius' ? CORNERS : SIDES;
}

export function isAmong(names: readonly string[], name: string): boolean {
  return names.includes(name);
}

/** The text fields that take a variable. */
export const TEXT_BINDINGS = [
  'fontFamily',
  'fontStyle',
  'fontWeight',
  'fontSize',
  'lineHeight',
  'letterSpacing',
  'paragraphSpacing',
  'paragraphIndent',
];

/** Each bindable field, with the type of variable that it takes. */
export const BINDING_TYPES = new Map<string, string>([
  ...[
    ...['width', 'height', 'opacity', 'cornerRadius', 'strokeWeight'],
    ...[...LIMITS, ...SPACINGS, ...CORNERS, ...SIDES, ...TEXT_BINDINGS],
  ].map((field) => [field, 'FLOAT'] as const),
  ['visible', 'BOOLEAN'],
  ['characters', 'STRING'],
  ['fontFamily', 'STRING'],
  ['fontStyle', 'STRING'],
]);
