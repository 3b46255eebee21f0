import { parse, parseHex, type Color } from 'culori/fn';
import { COLOR_SPACES, fromCulori } from '../../model/tokens/color-spaces';
import type { ColorSpace, ColorValue } from '../../model/tokens/token-value';
import { callIn } from './css-syntax';

const SPACE_OF = new Map<string, ColorSpace>(
  Object.entries(COLOR_SPACES).map(([space, { mode }]) => [
    mode,
    space as ColorSpace,
  ]),
);

const HSL_TRIPLET = /^-?[\d.]+(deg)?[ ,]+[\d.]+%[ ,]+[\d.]+%( *\/ *[\d.]+%?)?$/;

/** The channels alone, as in `220 40% 10%`. */
export function isHslTriplet(text: string): boolean {
  return HSL_TRIPLET.test(text);
}

export function isBareHex(text: string): boolean {
  return /^([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(text);
}

/** Whether a text is meant as one colour, even if it has a slip. */
export function startsAsColor(text: string): boolean {
  if (text.startsWith('#')) return !/[\s,]/.test(text);
  const isCall = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\(/i.test(text);
  return isCall && (!text.includes(')') || callIn(text) !== undefined);
}

/** A CSS colour, in the colour space that it is written in. */
export function parseCssColor(text: string): ColorValue | undefined {
  const color = parseWithCulori(withZeroPercents(text.trim().toLowerCase()));
  const colorSpace = color && SPACE_OF.get(color.mode);
  return colorSpace && fromCulori(color, colorSpace);
}

/** `hsl(0, 0, 0)` lacks its "%", and a zero is the same on any scale. */
function withZeroPercents(text: string): string {
  if (!text.startsWith('hsl')) return text;
  return text.replace(/(?<=,\s*)0(?=\s*[,)])/g, '0%');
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

/** The same. Tokens Studio also puts commas in `oklch()` and its kin. */
export function parseLooseColor(text: string): ColorValue | undefined {
  const [, name, list] = /^((?:ok)?l(?:ch|ab))\((.*,.*)\)$/i.exec(text) ?? [];
  if (!name || !list) return parseCssColor(text);
  const [a, b, c, alpha = '1', extra] = list.split(',');
  return extra
    ? undefined
    : parseCssColor(`${name}(${a} ${b} ${c} / ${alpha})`);
}
