import type { Easing } from './easing';
import { referencesIn } from './raw-text';

/** A reference to another token, by its dotted path. */
export interface AliasValue {
  kind: 'alias';
  path: string;
  /** The target is a bare number, which is a length here. */
  unit?: 'px';
}

export type ColorSpace =
  | 'srgb'
  | 'srgb-linear'
  | 'hsl'
  | 'hwb'
  | 'lab'
  | 'lch'
  | 'oklab'
  | 'oklch'
  | 'display-p3'
  | 'a98-rgb'
  | 'prophoto-rgb'
  | 'rec2020'
  | 'xyz-d65'
  | 'xyz-d50';

export type ColorComponent = number | 'none';

/** Components are in the ranges that DTCG 2025.10 gives for the colour space. */
export interface ColorValue {
  kind: 'color';
  colorSpace: ColorSpace;
  components: [ColorComponent, ColorComponent, ColorComponent];
  alpha: number;
}

/** A colour at another opacity (0 to 1). At least one part is an alias. */
export interface ComposedColorValue {
  kind: 'composed';
  color: AliasValue | ColorValue;
  opacity: AliasValue | NumberValue;
}

/** The unit is lower case and may be one that DTCG lacks, such as `em` or `%`. */
export interface DimensionValue {
  kind: 'dimension';
  value: number;
  unit: string;
}

export interface DurationValue {
  kind: 'duration';
  value: number;
  unit: 'ms' | 's';
}

export interface NumberValue {
  kind: 'number';
  value: number;
}

/** A number from 1 to 1000, or a key of `FONT_WEIGHTS`. */
export interface FontWeightValue {
  kind: 'fontWeight';
  value: number | string;
}

export interface FontFamilyValue {
  kind: 'fontFamily';
  value: string | string[];
}

export interface CubicBezierValue {
  kind: 'cubicBezier';
  value: [number, number, number, number];
  /** The Figma preset or spring that the curve stands for. */
  easing?: Easing;
}

export interface StringValue {
  kind: 'string';
  value: string;
}

export interface BooleanValue {
  kind: 'boolean';
  value: boolean;
}

/** The named parts of a composite, such as a typography or one shadow layer. */
export interface CompositeValue {
  kind: 'composite';
  parts: Record<string, TokenValue>;
}

/** Shadow layers, gradient stops or a dash array. */
export interface ListValue {
  kind: 'list';
  items: TokenValue[];
  /** A gradient's, as `directionIn` spells it. DTCG's gradients have none. */
  direction?: string;
  /** The gradient was written as a whole `linear-gradient()`, and code gets it as one. */
  isImage?: true;
}

/**
 * A valid value that Figma cannot hold, such as `clamp()` or `inherit`, as CSS
 * would take it. It fits a token or a part of any type, `unknown` included.
 */
export interface RawValue {
  kind: 'raw';
  /** Outside quotes and `url()`, `{path}` refers to a token, whatever the input's own syntax. */
  text: string;
}

/**
 * A value that could not be read; a finding says why. The token stays in the
 * set, so that a typo is never taken for a removal.
 */
export interface UnreadableValue {
  kind: 'unreadable';
}

export type TokenValue =
  | AliasValue
  | ColorValue
  | ComposedColorValue
  | DimensionValue
  | DurationValue
  | NumberValue
  | FontWeightValue
  | FontFamilyValue
  | CubicBezierValue
  | StringValue
  | BooleanValue
  | CompositeValue
  | ListValue
  | RawValue
  | UnreadableValue;

/** Every alias in a value, at any depth. */
export function aliasesIn(value: TokenValue): AliasValue[] {
  switch (value.kind) {
    case 'alias':
      return [value];
    case 'composed':
      return [value.color, value.opacity].flatMap(aliasesIn);
    case 'composite':
      return Object.values(value.parts).flatMap(aliasesIn);
    case 'list':
      return value.items.flatMap(aliasesIn);
    case 'raw':
      return referencesIn(value.text).map((path) => ({ kind: 'alias', path }));
    default:
      return [];
  }
}

/** The first raw value in a value, at any depth. */
export function rawIn(value: TokenValue): RawValue | undefined {
  if (value.kind === 'list') return value.items.map(rawIn).find(Boolean);
  if (value.kind === 'composite')
    return Object.values(value.parts).map(rawIn).find(Boolean);
  return value.kind === 'raw' ? value : undefined;
}
