import { isNearColor, isRgba } from '../../../core/figma/file/variable-value';

export const BLACK: RGBA = { r: 0, g: 0, b: 0, a: 1 };
export const HALF_RED: RGBA = { r: 1, g: 0, b: 0, a: 0.5 };

export function dropShadow(
  fields: Partial<DropShadowEffect> = {},
): DropShadowEffect {
  return {
    type: 'DROP_SHADOW',
    color: BLACK,
    offset: { x: 0, y: 0 },
    radius: 0,
    visible: true,
    blendMode: 'NORMAL',
    ...fields,
  };
}

export function gradient(gradientStops: readonly ColorStop[]): GradientPaint {
  return {
    type: 'GRADIENT_LINEAR',
    gradientTransform: [
      [1, 0, 0],
      [0, 1, 0],
    ],
    gradientStops,
  };
}

/** Compares the channels alone, since Figma may add other keys to a paint's colour. */
export function sameColor(a: unknown, b: unknown): boolean {
  return isRgba(a) && isRgba(b) && isNearColor(a, b);
}
