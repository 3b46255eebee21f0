import { scaled } from '../../model/data/decimals';
import { isSlanted } from '../../model/tokens/face-name';
import { directionOf, LEFT_TO_RIGHT } from './gradient-transform';
import { TEXT_FIELD_NAMES, tokenKeyword } from './text-fields';
import {
  isAlias,
  shortestFloat,
  type Rgba,
  type StyleValue,
  type VariableAlias,
  type VariableValues,
} from './variable-value';

/**
 * A style is compared, planned and recorded as if it were a variable with one
 * mode, in a collection of its kind. These are those collections' ids, and the
 * styles' types.
 */
export const STYLE_TYPES = [
  'TEXT_STYLE',
  'EFFECT_STYLE',
  'PAINT_STYLE',
] as const;

export type StyleType = (typeof STYLE_TYPES)[number];

export const STYLE_MODE = 'style';

export function isStyleType(type: string | undefined): type is StyleType {
  return (STYLE_TYPES as readonly unknown[]).includes(type);
}

/** The ledgers of styles are on the document, each under a prefix of its own. */
export function styleKeyPrefix(type: StyleType): string {
  return `${type.toLowerCase()}.`;
}

export const TEXT_STYLE_FIELDS = [
  'fontFamily',
  'fontStyle',
  'fontWeight',
  'fontSize',
  'lineHeight',
  'letterSpacing',
] as const;

type Bindings = Record<string, VariableAlias | undefined>;

export interface FontFace {
  family: string;
  style: string;
}

export interface Measure {
  unit: string;
  value?: number;
}

export interface NativeEffect {
  type: string;
  visible?: boolean;
  color?: Rgba;
  offset?: { x: number; y: number };
  radius?: number;
  spread?: number;
  blendMode?: string;
  showShadowBehindNode?: boolean;
  boundVariables?: Bindings;
}

export interface NativePaint {
  type: string;
  color?: Omit<Rgba, 'a'>;
  opacity?: number;
  boundVariables?: Bindings;
  /** Absent where a token gives no direction. */
  gradientTransform?: number[][];
  gradientStops?: {
    position: number;
    color: Rgba;
    boundVariables?: Bindings;
  }[];
}

/** The fields of a style that Lockstep writes, under Figma's names. */
export interface NativeStyle {
  fontName?: FontFace;
  fontSize?: number;
  lineHeight?: Measure;
  letterSpacing?: Measure;
  textCase?: string;
  textDecoration?: string;
  boundVariables?: Bindings;
  effects?: NativeEffect[];
  paints?: NativePaint[];
}

function measure(
  name: string,
  { unit, value = 0 }: Measure = { unit: 'AUTO' },
): VariableValues {
  if (unit === 'AUTO' || (value === 0 && name === 'letterSpacing')) return {};
  if (unit !== 'PERCENT') return { [name]: value };
  // Figma keeps this one as a float32 ratio, so 120 reads back as 120.00000476837158.
  const isRatio = name === 'lineHeight';
  return {
    [`${name}%`]: isRatio ? scaled(shortestFloat(value / 100), 100) : value,
  };
}

function textParts(native: NativeStyle): VariableValues {
  const { fontName, fontSize = 0, boundVariables: bound = {} } = native;
  const parts: VariableValues = {
    fontFamily: fontName?.family ?? '',
    // A bound weight chooses the face.
    ...(!bound.fontWeight && { fontStyle: fontName?.style ?? '' }),
    fontSize,
    ...(!bound.lineHeight && measure('lineHeight', native.lineHeight)),
    ...(!bound.letterSpacing && measure('letterSpacing', native.letterSpacing)),
  };
  for (const field of TEXT_STYLE_FIELDS) {
    const alias = bound[field];
    if (alias) parts[field] = alias;
  }
  // Where a variable chooses the face, no part holds its name.
  if (typeof parts.fontStyle !== 'string' && isSlanted(fontName?.style ?? ''))
    parts.slant = 'italic';
  for (const field of TEXT_FIELD_NAMES) {
    const keyword = tokenKeyword(field, native[field]);
    if (keyword) parts[field] = keyword;
  }
  return parts;
}

function rgbaOf(color: Partial<Rgba> | undefined, opacity?: number): Rgba {
  const { r = 0, g = 0, b = 0, a = opacity ?? 1 } = color ?? {};
  return { r, g, b, a };
}

function effectParts({
  type,
  visible,
  color,
  offset,
  radius,
  spread,
  boundVariables: bound = {},
}: NativeEffect): VariableValues {
  if (!type.endsWith('_SHADOW') || visible === false) return { other: type };
  return {
    color: bound.color ?? rgbaOf(color),
    offsetX: bound.offsetX ?? offset?.x ?? 0,
    offsetY: bound.offsetY ?? offset?.y ?? 0,
    blur: bound.radius ?? radius ?? 0,
    spread: bound.spread ?? spread ?? 0,
    ...(type === 'INNER_SHADOW' && { inset: true }),
  };
}

function paintLayers([paint, ...others]: NativePaint[]): VariableValues[] {
  if (paint?.type === 'SOLID' && others.length === 0) {
    return [
      {
        solid:
          paint.boundVariables?.color ?? rgbaOf(paint.color, paint.opacity),
      },
    ];
  }
  if (!paint?.gradientStops || others.length > 0)
    return [{ other: paint?.type ?? 'NONE' }];
  return paint.gradientStops.map(({ color, position, boundVariables }) => ({
    color: boundVariables?.color ?? rgbaOf(color),
    position,
  }));
}

/** An angle, or the shape of a gradient that is not linear. Undefined for left to right. */
export function paintDirection([paint, other]: readonly NativePaint[] = []):
  string | undefined {
  if (!paint?.gradientStops || other) return undefined;
  if (paint.type !== 'GRADIENT_LINEAR')
    return paint.type.replace('GRADIENT_', '').toLowerCase();
  const direction = directionOf(paint.gradientTransform ?? []);
  return direction === LEFT_TO_RIGHT ? undefined : direction;
}

/** False for a radial, angular or diamond gradient. */
export function isLinear({ parts: { direction } }: StyleValue): boolean {
  return direction === undefined || /^\d/.test(String(direction));
}

/** A style's value: the parts that a token can say, beside the fields they come from. */
export function styleValue(native: NativeStyle): StyleValue {
  const layers =
    native.effects?.map(effectParts).reverse() ??
    (native.paints && paintLayers(native.paints));
  const parts = layers?.flatMap((layer, index) =>
    Object.entries(layer).map(([name, value]) => [
      `${index + 1}.${name}`,
      value,
    ]),
  );
  const direction = paintDirection(native.paints);
  if (direction) parts?.unshift(['direction', direction]);
  return {
    type: 'STYLE',
    parts: parts ? Object.fromEntries(parts) : textParts(native),
    native,
  };
}

/** A text style's bindings. Figma gives each as an alias or, by its docs, as a list of one. */
export function textBindings(bound: Record<string, unknown> = {}): Bindings {
  const aliases = TEXT_STYLE_FIELDS.map((field) => [
    field,
    [bound[field]].flat()[0],
  ]);
  return Object.fromEntries(aliases.filter(([, alias]) => isAlias(alias)));
}
