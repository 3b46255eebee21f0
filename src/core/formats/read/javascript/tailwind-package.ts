import colors from 'tailwindcss/colors';
import { siblingPath } from '../../../model/data/file-paths';
import type { Place } from '../../../model/findings/finding';
import type { FileSet } from '../../input/file-set';
import {
  arrayOf,
  objectOf,
  scalar,
  unknown,
  valueAt,
  type CodeValue,
  type ObjectValue,
} from './code-value';
import {
  FONT_FAMILIES,
  OLD_HUES,
  paletteOf3,
  SCALES_OF_3,
  type Data,
} from './tailwind-3';

const VERSION = /"tailwindcss"\s*:\s*"[~^]?(\d+)(?:\.(\d+))?/;
const NO_VERSION =
  'it comes from Tailwind, whose values differ by version, and no package.json among these files asks for version 3 or 4';

function objectFrom(data: Record<string, Data>, place: Place): ObjectValue {
  const entries = Object.entries(data);
  return objectOf(
    entries.map(([key, each]) => [key, valueOf(each, place)]),
    place,
  );
}

function valueOf(data: Data, place: Place): CodeValue {
  if (typeof data === 'string') return scalar(data, place);
  return Array.isArray(data)
    ? arrayOf(
        data.map((item) => valueOf(item, place)),
        place,
      )
    : objectFrom(data, place);
}

/** What the nearest package.json that has Tailwind asks for. */
function versionAt(
  file: string,
  files: FileSet,
): [major: number, minor: number] {
  for (let up = 0; up < file.split('/').length; up++) {
    const path = siblingPath(file, `${'../'.repeat(up)}package.json`);
    const found = files.has(path) && VERSION.exec(files.text(path));
    if (found) return [Number(found[1]), Number(found[2] ?? 0)];
  }
  return [0, 0];
}

function paletteOf(major: number, place: Place): ObjectValue {
  if (major === 4) return objectFrom(colors, place);
  const palette = objectFrom(paletteOf3(), place);
  if (major === 3) {
    for (const [old, hue] of Object.entries(OLD_HUES)) {
      const value = valueAt(palette, hue);
      if (value) palette.members.set(old, { value, place, isBorrowed: true });
    }
    return palette;
  }
  for (const { value } of palette.members.values()) {
    if (value.kind !== 'object') continue;
    for (const shade of value.members.values())
      shade.value = unknown(NO_VERSION, place);
  }
  // Older versions have colours by other names.
  return { ...palette, hasDefaults: true };
}

/** Tailwind's own theme, as far as it is at hand for the version that a file is built with. */
export function tailwindDefaults(place: Place, files: FileSet): ObjectValue {
  const [major, minor] = versionAt(place.file, files);
  const hasFonts = major === 4 || (major === 3 && minor >= 4);
  const scales = {
    ...(major === 3 ? SCALES_OF_3 : {}),
    ...(hasFonts ? { fontFamily: FONT_FAMILIES } : {}),
  };
  const theme = objectFrom(scales, place);
  theme.members.set('colors', { value: paletteOf(major, place), place });
  const isKnown = major === 3 || major === 4;
  const reason = isKnown ? "it is one of Tailwind's defaults" : NO_VERSION;
  return { ...theme, gap: unknown(reason, place) };
}

/** `tailwindcss/colors` and `tailwindcss/defaultTheme`. */
export function tailwindModule(
  specifier: string,
  place: Place,
  files: FileSet,
): CodeValue | undefined {
  const [, name] =
    /^tailwindcss\/(colors|defaultTheme)(\.js)?$/.exec(specifier) ?? [];
  if (!name) return undefined;
  if (name === 'defaultTheme') {
    const theme = tailwindDefaults(place, files);
    // There it is a function.
    theme.members.delete('colors');
    return theme;
  }
  return paletteOf(versionAt(place.file, files)[0], place);
}
