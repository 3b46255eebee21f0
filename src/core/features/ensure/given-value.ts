import {
  convertRgbToXyz65,
  convertXyz65ToP3,
  parseHex,
  parseRgbLegacy,
} from 'culori/fn';
import * as z from 'zod/mini';
import { roundChannel } from '../../figma/color/round-channel';
import type { ColorProfile } from '../../figma/file/snapshot';
import {
  bezierEasing,
  isAlias,
  isEasing,
  type Rgba,
  type VariableType,
  type VariableValue,
} from '../../figma/file/variable-value';

const between = (low: number, high: number): z.ZodMiniNumber =>
  z.number().check(z.minimum(low), z.maximum(high));

const unit = between(0, 1);
const float = between(-3.4e38, 3.4e38);
const alias = z.strictObject({
  type: z.literal('VARIABLE_ALIAS'),
  id: z.string(),
});
const rgba = z.strictObject({ r: unit, g: unit, b: unit, a: z.optional(unit) });
const composed = z.strictObject({
  color: z.unknown(),
  opacity: z.union([between(0, 100), alias]),
});
const curve = z.tuple([unit, float, unit, float]);
const easing = z.strictObject({
  type: z.string(),
  easingFunctionCubicBezier: z.optional(
    z.strictObject({ x1: unit, y1: float, x2: unit, y2: float }),
  ),
  easingFunctionSpring: z.optional(z.strictObject({ bounce: unit })),
});

/** What each type takes, besides an alias. */
export const EXPECTED: Record<VariableType, string> = {
  COLOR: 'a hex colour such as "#0066CC", or {r, g, b, a} from 0 to 1',
  FLOAT: 'a number',
  TIMING: 'a number of seconds, not below 0',
  STRING: 'a string',
  BOOLEAN: 'true or false',
  EASING:
    'a curve [x1, y1, x2, y2], or a Figma easing such as {type: "EASE_IN"}',
};

/** Hex and rgb() text mean sRGB, and a P3 document needs other numbers for that. */
function colorOfText(text: string, profile: ColorProfile): Rgba | undefined {
  const srgb = text.startsWith('#')
    ? parseHex(text)
    : parseRgbLegacy(text.toLowerCase());
  if (!srgb) return undefined;
  const a = srgb.alpha ?? 1;
  if (!rgba.safeParse({ r: srgb.r, g: srgb.g, b: srgb.b }).success) return;
  if (profile !== 'DISPLAY_P3') return { r: srgb.r, g: srgb.g, b: srgb.b, a };
  const { r, g, b } = convertXyz65ToP3(convertRgbToXyz65(srgb));
  return { r: roundChannel(r), g: roundChannel(g), b: roundChannel(b), a };
}

function plainColor(given: unknown, profile: ColorProfile): Rgba | undefined {
  if (typeof given === 'string') return colorOfText(given.trim(), profile);
  const { data } = rgba.safeParse(given);
  return data && { ...data, a: data.a ?? 1 };
}

function color(
  given: unknown,
  profile: ColorProfile,
): VariableValue | undefined {
  const { data } = composed.safeParse(given);
  if (!data) return plainColor(given, profile);
  const { opacity } = data;
  const base =
    alias.safeParse(data.color).data ?? plainColor(data.color, profile);
  if (!base || !(isAlias(base) || isAlias(opacity))) return undefined;
  return { color: base, opacity };
}

/** A value that a caller gave, as Figma takes it; undefined if it does not fit. */
export function givenValue(
  given: unknown,
  type: VariableType,
  profile: ColorProfile,
): VariableValue | undefined {
  if (isAlias(given)) return alias.safeParse(given).data;
  switch (type) {
    case 'COLOR':
      return color(given, profile);
    case 'FLOAT':
      return float.safeParse(given).data;
    case 'TIMING':
      return between(0, 3.4e38).safeParse(given).data;
    case 'STRING':
      return typeof given === 'string' ? given : undefined;
    case 'BOOLEAN':
      return typeof given === 'boolean' ? given : undefined;
    case 'EASING': {
      const points = curve.safeParse(given).data;
      if (points) return bezierEasing(points);
      const preset = easing.safeParse(given).data;
      return isEasing(preset) ? preset : undefined;
    }
  }
}
