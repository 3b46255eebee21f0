import { sameData } from '../../model/data/same-data';
import type { Easing } from '../../model/tokens/easing';
import type { NativeStyle } from './style-value';

export const VARIABLE_TYPES = [
  'COLOR',
  'FLOAT',
  'STRING',
  'BOOLEAN',
  'TIMING',
  'EASING',
] as const;

export type VariableType = (typeof VARIABLE_TYPES)[number];

export interface VariableAlias {
  type: 'VARIABLE_ALIAS';
  id: string;
}

/** Channels from 0 to 1, in the document's colour profile. */
export interface Rgba {
  r: number;
  g: number;
  b: number;
  a: number;
}

/** The opacity goes from 0 to 100. */
export interface ComposedColor {
  color: Rgba | VariableAlias;
  opacity: number | VariableAlias;
}

/** The value of a style. Only `parts` counts in a comparison. */
export interface StyleValue {
  type: 'STYLE';
  parts: VariableValues;
  /** The fields to write. The ledger does not keep them. */
  native?: NativeStyle;
}

/** A file may also hold shapes that are none of these; no guard accepts those. */
export type VariableValue =
  | boolean
  | number
  | string
  | Rgba
  | VariableAlias
  | ComposedColor
  | Easing
  | StyleValue;

/** By mode id. */
export type VariableValues = Record<string, VariableValue>;

const EASING_TYPE = /^(EASE_|CUSTOM_|(LINEAR|GENTLE|QUICK|BOUNCY|SLOW|HOLD)$)/;

/** Lets the type guards read a field of a value of any shape. */
type Fields = Record<string, unknown> | null | undefined;

export function aliasTo(id: string): VariableAlias {
  return { type: 'VARIABLE_ALIAS', id };
}

export function isAlias(value: unknown): value is VariableAlias {
  return (value as Fields)?.type === 'VARIABLE_ALIAS';
}

export function isRgba(value: unknown): value is Rgba {
  return typeof (value as Fields)?.r === 'number';
}

export function isComposed(value: unknown): value is ComposedColor {
  return (
    (value as Fields)?.color !== undefined &&
    (value as Fields)?.opacity !== undefined
  );
}

export function isStyle(value: unknown): value is StyleValue {
  return (value as Fields)?.type === 'STYLE';
}

export function isEasing(value: unknown): value is Easing {
  const type = (value as Fields)?.type;
  return typeof type === 'string' && EASING_TYPE.test(type);
}

/** Reads the older spelling of a composed colour as the current one. */
export function normalizeValue(value: unknown): VariableValue {
  if ((value as Fields)?.expressionFunction === 'COMPOSE_COLOR') {
    const parts = (value as Fields)?.expressionArguments;
    if (Array.isArray(parts) && parts.length === 2)
      return { color: parts[0], opacity: parts[1] };
  }
  return value as VariableValue;
}

/**
 * Whether a value is a number, string, boolean or RGBA. Most are, and callers
 * skip the search for aliases in them.
 */
export function isPlain(value: unknown): boolean {
  return typeof value !== 'object' || (value as Fields)?.r !== undefined;
}

/** The ids that a value refers to. */
export function aliasIds(value: VariableValue | undefined): string[] {
  if (isPlain(value)) return [];
  if (isAlias(value)) return [value.id];
  if (isStyle(value)) return Object.values(value.parts).flatMap(aliasIds);
  if (!isComposed(value)) return [];
  return [...aliasIds(value.color), ...aliasIds(value.opacity)];
}

export function mapAliases(
  value: VariableValue,
  toId: (id: string) => string,
): VariableValue {
  if (isPlain(value)) return value;
  if (isAlias(value)) return aliasTo(toId(value.id));
  if (isStyle(value)) {
    return JSON.parse(JSON.stringify(value), (_key, part: unknown) =>
      isAlias(part) ? aliasTo(toId(part.id)) : part,
    );
  }
  if (!isComposed(value)) return value;
  const { color, opacity } = value;
  return {
    color: isAlias(color) ? aliasTo(toId(color.id)) : color,
    opacity: isAlias(opacity) ? aliasTo(toId(opacity.id)) : opacity,
  };
}

function sameFloat(a: number, b: number): boolean {
  return Math.fround(a) === Math.fround(b);
}

/** A percentage that went through a float32 ratio can come back as the next float32. */
function sameStyleNumber(a: number, b: number): boolean {
  return Math.abs(a - b) <= Math.abs(a) * 2 ** -22;
}

export function sameStylePart(
  a: VariableValue | undefined,
  b: VariableValue | undefined,
): boolean {
  return sameData(a, b, sameStyleNumber);
}

/** Equality as Figma stores values: every number is a float32. */
export function sameValue(
  a: VariableValue | undefined,
  b: VariableValue | undefined,
): boolean {
  if (isEasing(a) && isEasing(b) && !a.type.startsWith('CUSTOM_')) {
    // Figma adds its own curve or bounce to a preset when it is read back.
    return a.type === b.type;
  }
  if (isStyle(a) && isStyle(b))
    return sameData(a.parts, b.parts, sameStyleNumber);
  return sameData(a, b, sameFloat);
}

/** A value as the ledger keeps it. */
export function recordedValue(value: VariableValue): VariableValue {
  return isStyle(value) ? { type: value.type, parts: value.parts } : value;
}

/** Whether two colours are at most half an 8-bit step apart. */
export function isNearColor(a: Rgba, b: Rgba): boolean {
  return (['r', 'g', 'b', 'a'] as const).every(
    (key) => Math.abs(a[key] - b[key]) <= 0.501 / 255,
  );
}

/** What Figma puts in a mode that nobody has set. */
export function placeholderOf(type: string): VariableValue | undefined {
  switch (type) {
    case 'COLOR':
      return { r: 1, g: 1, b: 1, a: 1 };
    case 'FLOAT':
    case 'TIMING':
      return 0;
    case 'STRING':
      return 'String value';
    case 'BOOLEAN':
      return false;
    case 'EASING':
      return bezierEasing([0.5, 0, 0.5, 1]);
    default:
      return undefined;
  }
}

export function bezierEasing([x1, y1, x2, y2]: readonly [
  number,
  number,
  number,
  number,
]): Easing {
  return {
    type: 'CUSTOM_CUBIC_BEZIER',
    easingFunctionCubicBezier: { x1, y1, x2, y2 },
  };
}

/** The shortest decimal that Figma stores as the same float32. */
export function shortestFloat(value: number): number {
  if (Number.isInteger(value) && Math.abs(value) < 2 ** 24) return value + 0;
  for (let digits = 1; digits <= 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (sameFloat(candidate, value)) return candidate;
  }
  return value;
}
