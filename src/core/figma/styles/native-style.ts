import type {
  FontFace,
  Measure,
  NativeEffect,
  NativeStyle,
  StyleType,
} from '../file/style-value';
import { transformOf } from '../file/gradient-transform';
import { figmaWord } from '../file/text-fields';
import {
  isRgba,
  type Rgba,
  type VariableAlias,
  type VariableValue,
} from '../file/variable-value';
import { layersOf } from './composite-parts';
import { nearestFace } from './font-faces';

/** One part of a style, as Figma will hold it. */
export interface StylePart {
  /** In the default modes. */
  value: VariableValue;
  /** The value is a percentage of the font size, and so cannot be bound. */
  percent?: true;
  alias?: VariableAlias;
}

type Layer = Partial<Record<string, StylePart>>;

export type Built =
  { native: NativeStyle } | { missingFont: string } | { missingPart: string };

function numberOf(part: StylePart | undefined): number {
  return typeof part?.value === 'number' ? part.value : 0;
}

function colorOf(part: StylePart | undefined): Rgba {
  return isRgba(part?.value) ? part.value : { r: 0, g: 0, b: 0, a: 1 };
}

function bindings(parts: Layer): Record<string, VariableAlias> {
  const bound = Object.entries(parts).flatMap(([field, part]) =>
    part?.alias ? [[field, part.alias]] : [],
  );
  return Object.fromEntries(bound);
}

function measureOf(part: StylePart): Measure {
  return { unit: part.percent ? 'PERCENT' : 'PIXELS', value: numberOf(part) };
}

function textStyle(parts: Layer, fonts: readonly FontFace[]): Built {
  const { fontFamily, fontSize, fontWeight, lineHeight, letterSpacing } = parts;
  if (!fontFamily || !fontSize || fontSize.percent || numberOf(fontSize) < 1) {
    return { missingPart: fontFamily ? 'font size in pixels' : 'font family' };
  }
  const family = String(fontFamily.value);
  const fontName = nearestFace(
    fonts,
    family,
    numberOf(fontWeight) || 400,
    parts.fontStyle !== undefined,
  );
  if (!fontName) return { missingFont: family };
  // A bound family must be spelled as Figma spells it.
  const boundFamily = fontName.family === family ? fontFamily : undefined;
  const native: NativeStyle = {
    fontName,
    fontSize: numberOf(fontSize),
    lineHeight: lineHeight ? measureOf(lineHeight) : { unit: 'AUTO' },
    letterSpacing: measureOf(letterSpacing ?? { value: 0 }),
    textCase: figmaWord('textCase', parts.textCase?.value),
    textDecoration: figmaWord('textDecoration', parts.textDecoration?.value),
    boundVariables: bindings({
      fontFamily: boundFamily,
      fontWeight,
      fontSize,
      lineHeight,
      letterSpacing,
    }),
  };
  return { native };
}

function shadow({
  color,
  offsetX,
  offsetY,
  blur,
  spread,
  inset,
}: Layer): NativeEffect {
  return {
    type: inset?.value === true ? 'INNER_SHADOW' : 'DROP_SHADOW',
    color: colorOf(color),
    offset: { x: numberOf(offsetX), y: numberOf(offsetY) },
    radius: Math.max(numberOf(blur), 0),
    spread: numberOf(spread),
    visible: true,
    // Figma's helper for this resets the spread, so the aliases are written out.
    boundVariables: bindings({ color, offsetX, offsetY, radius: blur, spread }),
  };
}

/** The fields of the style that has these parts. */
export function nativeStyle(
  type: StyleType,
  parts: ReadonlyMap<string, StylePart>,
  fonts: readonly FontFace[],
): Built {
  if (type === 'TEXT_STYLE') return textStyle(Object.fromEntries(parts), fonts);
  const layers: Layer[] = layersOf(parts);
  // CSS paints the first shadow on top, and Figma the last.
  if (type === 'EFFECT_STYLE')
    return { native: { effects: layers.map(shadow).reverse() } };
  if (layers.length === 0) return { missingPart: 'colour stop' };
  const gradientStops = layers.map(({ color, position }) => ({
    position: Math.min(Math.max(numberOf(position), 0), 1),
    color: colorOf(color),
    boundVariables: bindings({ color }),
  }));
  const direction = parts.get('direction')?.value;
  return {
    native: {
      paints: [
        {
          type: 'GRADIENT_LINEAR',
          gradientTransform:
            typeof direction === 'string' ? transformOf(direction) : undefined,
          gradientStops,
        },
      ],
    },
  };
}
