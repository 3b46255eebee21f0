import type { FontFace } from '../../figma/file/style-value';
import { nearestFace } from '../../figma/styles/font-faces';

/** The face for scratch text styles: Inter, or failing that any installed one. */
export function sampleFont(fonts: readonly FontFace[]): FontFace | undefined {
  return (
    nearestFace(fonts, 'Inter', 400) ??
    nearestFace(fonts, fonts[0]?.family ?? '', 400)
  );
}
