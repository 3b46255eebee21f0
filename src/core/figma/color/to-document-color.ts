import { converter, toGamut } from 'culori/fn';
import type { ColorProfile } from '../file/snapshot';
import type { Rgba } from '../file/variable-value';
import type { ColorValue } from '../../model/tokens/token-value';
import { toCulori } from '../../model/tokens/color-spaces';
import { roundChannel } from './round-channel';

/** Half of an 8-bit step: rounding in the source, and no reason for a finding. */
const GAMUT_TOLERANCE = 0.002;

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
