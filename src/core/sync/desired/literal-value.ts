import { spaceOf, toDocumentColor } from '../../figma/color/to-document-color';
import { scaled } from '../../model/data/decimals';
import type { ColorProfile } from '../../figma/file/snapshot';
import {
  bezierEasing,
  type VariableType,
  type VariableValue,
} from '../../figma/file/variable-value';
import { familiesOf } from '../../model/tokens/font-stack';
import { FONT_WEIGHTS } from '../../model/tokens/font-weights';
import type { SimpleType } from '../../model/tokens/token-set';
import type {
  DimensionValue,
  TokenValue,
} from '../../model/tokens/token-value';
import { baseUnit } from '../../model/tokens/units';

export const VARIABLE_TYPE_OF: Record<SimpleType, VariableType> = {
  color: 'COLOR',
  dimension: 'FLOAT',
  number: 'FLOAT',
  fontWeight: 'FLOAT',
  duration: 'TIMING',
  cubicBezier: 'EASING',
  fontFamily: 'STRING',
  string: 'STRING',
  boolean: 'BOOLEAN',
};

export interface Conversion {
  colorProfile: ColorProfile;
  remBase: number;
  /** The token is an opacity, which Figma holds as 0 to 100. */
  percent: boolean;
}

export type Converted =
  | {
      value: VariableValue;
      /** The variable's value alone gives the token's back. */
      lossless: boolean;
      gamutMapped?: boolean;
    }
  | { refusal: string };

const SYSTEM_FAMILY =
  /^(ui-[a-z-]+|-apple-system[a-z-]*|blinkmacsystemfont|system-ui|serif|sans-serif|monospace|cursive|fantasy|emoji|math|fangsong|inherit|var\(.*)$/i;

export function firstRealFamily(stack: string | string[]): string | undefined {
  return familiesOf(stack).find((family) => !SYSTEM_FAMILY.test(family));
}

/** How many pixels one of a unit is; undefined where that depends on the page. */
export function pixelsPer(unit: string, remBase: number): number | undefined {
  const [base, factor] = baseUnit(unit, remBase);
  return base === 'px' ? factor : undefined;
}

function float(value: number, lossless: boolean): Converted {
  if (Number.isFinite(Math.fround(value))) return { value, lossless };
  return { refusal: `${value} is too large for a Figma variable` };
}

function length({ value, unit }: DimensionValue, remBase: number): Converted {
  const factor = value === 0 ? 1 : pixelsPer(unit, remBase);
  if (factor !== undefined) return float(scaled(value, factor), unit === 'px');
  return { refusal: `${value}${unit} is no fixed number of pixels` };
}

/** A token's literal as Figma holds it, or why Figma cannot. */
export function literalValue(
  literal: TokenValue,
  { colorProfile, remBase, percent }: Conversion,
): Converted {
  switch (literal.kind) {
    case 'color': {
      const { color, gamutMapped } = toDocumentColor(literal, colorProfile);
      const [r, g, b] = literal.components;
      const lossless =
        literal.colorSpace === spaceOf(colorProfile) &&
        r === color.r &&
        g === color.g &&
        b === color.b;
      return { value: color, lossless, gamutMapped };
    }
    case 'dimension':
      return length(literal, remBase);
    case 'number':
      return float(scaled(literal.value, percent ? 100 : 1), !percent);
    case 'duration':
      return float(
        scaled(literal.value, baseUnit(literal.unit, remBase)[1]),
        false,
      );
    case 'fontWeight': {
      if (typeof literal.value === 'number') return float(literal.value, true);
      const weight = FONT_WEIGHTS.get(literal.value);
      if (weight !== undefined) return float(weight, false);
      return { refusal: `"${literal.value}" is no font weight` };
    }
    case 'fontFamily': {
      const family = firstRealFamily(literal.value);
      if (family) return { value: family, lossless: family === literal.value };
      return { refusal: 'its font stack names only system fonts' };
    }
    case 'cubicBezier':
      return {
        value: literal.easing ?? bezierEasing(literal.value),
        lossless: !literal.easing,
      };
    case 'string':
    case 'boolean':
      return { value: literal.value, lossless: true };
    case 'raw':
      return { refusal: `"${literal.text}" is no fixed value` };
    default:
      return { refusal: 'a variable holds one plain value' };
  }
}
