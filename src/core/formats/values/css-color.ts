import { parse, parseHex, type Color } from 'culori/fn';
import { COLOR_SPACES, fromCulori } from '../../model/tokens/color-spaces';
import type { ColorSpace, ColorValue } from '../../model/tokens/token-value';

const SPACE_OF = new Map<string, ColorSpace>(
  Object.entries(COLOR_SPACES).map(([space, { mode }]) => [
    mode,
    space as ColorSpace,
  ]),
);

/** A CSS colour, in the colour space that it is written in. */
export function parseCssColor(text: string): ColorValue | undefined {
  const color = parseWithCulori(text.trim().toLowerCase());
  const colorSpace = color && SPACE_OF.get(color.mode);
  return colorSpace && fromCulori(color, colorSpace);
}

function parseWithCulori(text: string): Color | undefined {
  // Most colours are hex, for which `parse` would try other syntaxes first.
  if (text.startsWith('#')) return parseHex(text);
  // culori takes hex digits with no "#", which would make "100" a colour.
  if (/^[\da-f]+$/.test(text)) return undefined;
  try {
    return parse(text);
  } catch {
    // It throws on some malformed functions.
    return undefined;
  }
}
