import {
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  useMode,
  type Color,
} from 'culori/fn';
import type {
  ColorComponent,
  ColorSpace,
  ColorValue,
} from '../../tokens/token-value';

type CuloriMode = Parameters<typeof useMode>[0];

const MODES: [ColorSpace, CuloriMode][] = [
  ['srgb', modeRgb],
  ['srgb-linear', modeLrgb],
  ['hsl', modeHsl],
  ['hwb', modeHwb],
  ['lab', modeLab],
  ['lch', modeLch],
  ['oklab', modeOklab],
  ['oklch', modeOklch],
  ['display-p3', modeP3],
  ['a98-rgb', modeA98],
  ['prophoto-rgb', modeProphoto],
  ['rec2020', modeRec2020],
  ['xyz-d65', modeXyz65],
  ['xyz-d50', modeXyz50],
];

// culori parses only the syntax of the modes that are registered.
for (const [, mode] of MODES) useMode(mode);

/** A CSS colour, in the colour space that it is written in. */
export function parseCssColor(text: string): ColorValue | undefined {
  const color = parseWithCulori(text.trim().toLowerCase());
  const match = MODES.find(([, { mode }]) => mode === color?.mode);
  if (!color || !match) return undefined;

  const [colorSpace, { channels }] = match;
  const values = new Map<string, unknown>(Object.entries(color));
  const component = (index: number): ColorComponent => {
    const value = values.get(channels[index] ?? '');
    if (typeof value !== 'number') return 'none';
    // culori has 0 to 1 where DTCG has percentages.
    const isPercentage = index > 0 && ['hsl', 'hwb'].includes(colorSpace);
    return isPercentage ? Number((value * 100).toPrecision(12)) : value;
  };
  return {
    kind: 'color',
    colorSpace,
    components: [component(0), component(1), component(2)],
    alpha: color.alpha ?? 1,
  };
}

function parseWithCulori(text: string): Color | undefined {
  // culori takes hex digits with no "#", which would make "100" a colour.
  if (/^[\da-f]+$/.test(text)) return undefined;
  try {
    return parse(text);
  } catch {
    // It throws on some malformed functions.
    return undefined;
  }
}
