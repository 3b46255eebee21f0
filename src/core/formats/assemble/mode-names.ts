import { relativePath } from '../../model/data/file-paths';

/** What a file's path says about modes. Files of one family differ by no more. */
export interface ModeName {
  family: string;
  /** Absent for the file that the others of its family vary. */
  mode?: string;
}

const MODE_WORD =
  /(?<![\p{L}\d])(light|dark|dim|dimmed|day|night|high[ _-]?contrast|mobile|tablet|desktop|compact|comfortable|cozy|spacious)(?![\p{L}\d])/gu;
const EXTENSION = /(\.tokens)?(\.[a-z\d]+)?$/i;

/** As in `light.json`, `colors.dark.json` and `dark/colors.json`. */
function byModeWord(file: string, root: string): ModeName {
  const path = relativePath(root, file)
    .replace(EXTENSION, '')
    .replace(/([a-z])([A-Z])/g, '$1-$2')
    .toLowerCase();
  // Of two such words, the one nearer the end is the mode.
  const mode = path.match(MODE_WORD)?.at(-1);
  const rest = path.replace(MODE_WORD, (word) => (word === mode ? '' : word));
  const family = rest.split(/[\s_./-]+/).filter((word) => word !== '');
  return { family: family.join(' '), mode };
}

/** Any name, as in `themes/ocean.json` and `modes/ocean/colors.json`. */
function byModeFolder(file: string, root: string): ModeName {
  const segments = file.replace(EXTENSION, '').split('/');
  const folder = segments
    .slice(0, -1)
    .findLastIndex((name) => /^(themes|modes)$/i.test(name));
  if (folder < 0) return byModeWord(file, root);
  const family = segments.with(folder + 1, '*').join('/');
  return { family, mode: segments[folder + 1] };
}

/** The ways in which paths name modes, the surest first. */
export const MODE_NAMINGS = [byModeWord, byModeFolder];

export function isDefaultMode(mode: string): boolean {
  return /^(light|day|default|base|desktop|comfortable)$/i.test(mode);
}
