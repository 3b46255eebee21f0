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
  toGamut,
  useMode,
  type Color,
} from 'culori/fn';
import type { ColorProfile } from '../figma/snapshot';
import type { Rgba } from '../figma/variable-value';
import type { ColorSpace, ColorValue } from '../tokens/token-value';
import { roundChannel } from './round-channel';

type Build = (a: number, b: number, c: number) => Color;

const SPACES: Record<ColorSpace, Build> = {
  srgb: (r, g, b) => ({ mode: 'rgb', r, g, b }),
  'srgb-linear': (r, g, b) => ({ mode: 'lrgb', r, g, b }),
  hsl: (h, s, l) => ({ mode: 'hsl', h, s: s / 100, l: l / 100 }),
  hwb: (h, w, b) => ({ mode: 'hwb', h, w: w / 100, b: b / 100 }),
  lab: (l, a, b) => ({ mode: 'lab', l, a, b }),
  lch: (l, c, h) => ({ mode: 'lch', l, c, h }),
  oklab: (l, a, b) => ({ mode: 'oklab', l, a, b }),
  oklch: (l, c, h) => ({ mode: 'oklch', l, c, h }),
  'display-p3': (r, g, b) => ({ mode: 'p3', r, g, b }),
  'a98-rgb': (r, g, b) => ({ mode: 'a98', r, g, b }),
  'prophoto-rgb': (r, g, b) => ({ mode: 'prophoto', r, g, b }),
  rec2020: (r, g, b) => ({ mode: 'rec2020', r, g, b }),
  'xyz-d65': (x, y, z) => ({ mode: 'xyz65', x, y, z }),
  'xyz-d50': (x, y, z) => ({ mode: 'xyz50', x, y, z }),
};

for (const mode of [
  modeRgb,
  modeLrgb,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeOklab,
  modeOklch,
  modeP3,
  modeA98,
  modeProphoto,
  modeRec2020,
  modeXyz65,
  modeXyz50,
]) {
  useMode(mode);
}

/** Half of an 8-bit step: rounding in the source, and no reason for a finding. */
const GAMUT_TOLERANCE = 0.002;

export function toCulori({ colorSpace, components }: ColorValue): Color {
  const [a = 0, b = 0, c = 0] = components.map((component) =>
    component === 'none' ? 0 : component,
  );
  return SPACES[colorSpace](a, b, c);
}

export function spaceOf(profile: ColorProfile): 'srgb' | 'display-p3' {
  return profile === 'DISPLAY_P3' ? 'display-p3' : 'srgb';
}

/** A colour as the numbers that mean it in a document of the given profile. */
export function toDocumentColor(
  value: ColorValue,
  profile: ColorProfile,
): { color: Rgba; gamutMapped: boolean } {
  const source = toCulori(value);
  const mode = profile === 'DISPLAY_P3' ? 'p3' : 'rgb';
  const exact = converter(mode)(source);
  const excess = Math.max(
    ...[exact.r, exact.g, exact.b].map((part) => Math.abs(part - 0.5) - 0.5),
  );
  const a = value.alpha;
  if (source.mode === mode && excess <= 0) {
    const color = { r: exact.r, g: exact.g, b: exact.b, a };
    return { color, gamutMapped: false };
  }
  const gamutMapped = excess > GAMUT_TOLERANCE;
  const { r, g, b } = gamutMapped ? toGamut(mode, 'oklch')(source) : exact;
  const color = {
    r: roundChannel(r),
    g: roundChannel(g),
    b: roundChannel(b),
    a,
  };
  return { color, gamutMapped };
}
