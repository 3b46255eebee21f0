import colors from 'tailwindcss/colors';
import { referenceIn, replaceCalls } from '../../values/css-syntax';
import type { Property } from './property';
import type { Stylesheet } from './stylesheet';

const PALETTE: Record<string, string | Record<string, string>> = colors;

function paletteColor(name: string): string | undefined {
  const [, hue = '', shade] = /^--color-([a-z]+)(?:-(\d+))?$/.exec(name) ?? [];
  const entry = Object.hasOwn(PALETTE, hue) ? PALETTE[hue] : undefined;
  if (typeof entry === 'object') return entry[shade ?? ''];
  return !shade && (hue === 'black' || hue === 'white') ? entry : undefined;
}

/**
 * The sheets' properties. Where one imports Tailwind, a reference to a colour
 * of its palette gets that colour as its fallback, so a sheet's own value wins.
 */
export function withTailwindPalette(sheets: readonly Stylesheet[]): Property[] {
  const properties = sheets.flatMap((sheet) => sheet.properties);
  if (!sheets.some((sheet) => sheet.importsTailwind)) return properties;
  const cleared = sheets.flatMap((sheet) => sheet.clearedPrefixes);

  function filled(call: string): string | undefined {
    const name = referenceIn(call)?.name;
    if (!name || cleared.some((prefix) => name.startsWith(prefix)))
      return undefined;
    const color = paletteColor(name);
    return color && `var(${name}, ${color})`;
  }
  return properties.map((property) =>
    property.text.includes('--color-')
      ? { ...property, text: replaceCalls(property.text, filled) }
      : property,
  );
}
