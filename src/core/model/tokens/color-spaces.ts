import {
  converter,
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
  useMode,
  type Color,
} from 'culori/fn';
import { withoutNoise } from '../data/decimals';
import type { ColorComponent, ColorSpace, ColorValue } from './token-value';

/** culori's definition of each of DTCG's colour spaces. */
export const COLOR_SPACES: Record<ColorSpace, Parameters<typeof useMode>[0]> = {
  srgb: modeRgb,
  'srgb-linear': modeLrgb,
  hsl: modeHsl,
  hwb: modeHwb,
  lab: modeLab,
  lch: modeLch,
  oklab: modeOklab,
  oklch: modeOklch,
  'display-p3': modeP3,
  'a98-rgb': modeA98,
  'prophoto-rgb': modeProphoto,
  rec2020: modeRec2020,
  'xyz-d65': modeXyz65,
  'xyz-d50': modeXyz50,
};

// culori parses and converts only the modes that are registered.
for (const mode of Object.values(COLOR_SPACES)) useMode(mode);

/** culori has 0 to 1 where DTCG has percentages. */
function isPercentage(space: ColorSpace, index: number): boolean {
  return index > 0 && (space === 'hsl' || space === 'hwb');
}

/** Without its alpha. */
export function toCulori({ colorSpace, components }: ColorValue): Color {
  const { mode, channels } = COLOR_SPACES[colorSpace];
  const color: Record<string, unknown> = { mode };
  components.forEach((component, index) => {
    const value = component === 'none' ? 0 : component;
    color[channels[index] ?? ''] = isPercentage(colorSpace, index)
      ? value / 100
      : value;
  });
  return color as unknown as Color;
}

/** The colour must be in the mode of that colour space. */
export function fromCulori(color: Color, colorSpace: ColorSpace): ColorValue {
  const { channels } = COLOR_SPACES[colorSpace];
  const component = (index: number): ColorComponent => {
    const value: unknown = color[channels[index] as keyof Color];
    if (typeof value !== 'number') return 'none';
    return isPercentage(colorSpace, index) ? withoutNoise(value * 100) : value;
  };
  return {
    kind: 'color',
    colorSpace,
    components: [component(0), component(1), component(2)],
    alpha: color.alpha ?? 1,
  };
}

export function isColorSpace(name: string | undefined): name is ColorSpace {
  return name !== undefined && Object.hasOwn(COLOR_SPACES, name);
}

/** Not clamped, so it may lie outside that space's gamut. */
export function convertColor(color: ColorValue, to: ColorSpace): ColorValue {
  const converted = converter(COLOR_SPACES[to].mode)(toCulori(color));
  return { ...fromCulori(converted, to), alpha: color.alpha };
}

/** Not clamped, so that a colour outside sRGB differs from the nearest inside. */
export function rgbOf(color: ColorValue): [number, number, number] {
  const { r, g, b } = converter('rgb')(toCulori(color));
  return [r, g, b];
}

/** The greatest difference in a channel of sRGB, or in alpha. */
export function colorDistance(a: ColorValue, b: ColorValue): number {
  const other = rgbOf(b);
  const apart = rgbOf(a).map((part, index) => part - (other[index] ?? 0));
  return Math.max(...[...apart, a.alpha - b.alpha].map(Math.abs));
}
