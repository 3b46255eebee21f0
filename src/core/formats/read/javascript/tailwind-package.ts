import colors from 'tailwindcss/colors';
import { siblingPath } from '../../../model/data/file-paths';
import type { Place } from '../../../model/findings/finding';
import type { FileSet } from '../../input/file-set';
import { objectOf, scalar, unknown, type CodeValue } from './code-value';

type Palette = string | { [name: string]: Palette };

/** The same in every version. */
const CONSTANT = /^(inherit|current|transparent|black|white)$/;

function valueOf(
  palette: Palette,
  leaf: (text: string) => CodeValue,
  place: Place,
): CodeValue {
  if (typeof palette === 'string') return leaf(palette);
  return objectOf(
    Object.entries(palette).map(([key, inner]) => [
      key,
      CONSTANT.test(key) && typeof inner === 'string'
        ? scalar(inner, place)
        : valueOf(inner, leaf, place),
    ]),
    place,
  );
}

/** Tailwind's palette. Version 4 changed every shade, and only its values are at hand. */
export function tailwindModule(
  specifier: string,
  place: Place,
  files: FileSet,
): CodeValue | undefined {
  if (!/^tailwindcss\/colors(\.js)?$/.test(specifier)) return undefined;
  const manifest = siblingPath(place.file, 'package.json');
  const isCurrent =
    files.has(manifest) &&
    /"tailwindcss"\s*:\s*"[~^]?4\b/.test(files.text(manifest));
  if (isCurrent) return valueOf(colors, (text) => scalar(text, place), place);
  const cause = unknown(
    "it comes from Tailwind's palette, which is known only where the package.json beside this file asks for version 4",
    place,
  );
  const palette = valueOf(colors, () => ({ ...cause }), place);
  // Older versions have colours by other names.
  return palette.kind === 'object'
    ? { ...palette, hasDefaults: true }
    : palette;
}
