import { isColor } from '../file/resolve-variable';
import type { SimulatedFile } from '../file/simulated-file';

/** A colour as CSS, in the file's profile. */
export function swatchOf(
  file: SimulatedFile,
  value: unknown,
): string | undefined {
  if (!isColor(value)) return undefined;
  const space = file.colorProfile === 'DISPLAY_P3' ? 'display-p3' : 'srgb';
  return `color(${space} ${value.r} ${value.g} ${value.b} / ${value.a})`;
}
