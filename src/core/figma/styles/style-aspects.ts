import { isSlanted, splitFace } from '../../model/tokens/face-name';
import {
  styleValue,
  type FontFace,
  type NativeStyle,
} from '../file/style-value';
import type { StyleValue, VariableValue } from '../file/variable-value';
import { nearestFace, weightOfStyle } from './font-faces';

/** What designers often set by hand, on a style whose token is silent about it. */
export const STYLE_DETAILS = [
  'slant',
  'textCase',
  'textDecoration',
  'direction',
] as const;

/** A side of a style that can change on its own: a detail, or all the rest. */
export type Aspect = 'body' | (typeof STYLE_DETAILS)[number];

/** A detail that is plain, or that runs from left to right, is undefined. */
export function aspectsOf({ parts }: StyleValue): Record<
  Aspect,
  VariableValue | undefined
> & {
  body: StyleValue;
} {
  const { slant, textCase, textDecoration, direction, ...body } = parts;
  const face =
    typeof body.fontStyle === 'string' ? splitFace(body.fontStyle) : undefined;
  if (face) body.fontStyle = face.weight.toLowerCase();
  return {
    body: { type: 'STYLE', parts: body },
    slant: face?.slant ? 'italic' : slant,
    textCase,
    textDecoration,
    direction,
  };
}

/** Undefined if the family has no such face. */
function faceWithSlant(
  face: FontFace,
  slanted: boolean,
  fonts: readonly FontFace[],
): FontFace | undefined {
  const fits = ({ family, style }: FontFace): boolean =>
    family === face.family && isSlanted(style) === slanted;
  const upright = ({ style }: FontFace): string =>
    splitFace(style).weight.toLowerCase();
  const candidates = fonts.filter(fits);
  return (
    candidates.find((other) => upright(other) === upright(face)) ??
    nearestFace(candidates, face.family, weightOfStyle(face.style), slanted)
  );
}

/** The style that has each aspect from the version that `source` gives, if the fonts allow it. */
export function combineAspects(
  source: (aspect: Aspect) => StyleValue,
  fonts: readonly FontFace[],
): StyleValue | undefined {
  const native: NativeStyle = { ...source('body').native };
  if (native.fontName) {
    const slanted = aspectsOf(source('slant')).slant !== undefined;
    native.fontName = faceWithSlant(native.fontName, slanted, fonts);
    if (!native.fontName) return undefined;
    native.textCase = source('textCase').native?.textCase;
    native.textDecoration = source('textDecoration').native?.textDecoration;
  }
  const [paint, other] = native.paints ?? [];
  const [turned] = source('direction').native?.paints ?? [];
  if (paint?.gradientStops && !other && turned?.gradientStops) {
    const { type, gradientTransform } = turned;
    native.paints = [{ ...paint, type, gradientTransform }];
  }
  return styleValue(native);
}
