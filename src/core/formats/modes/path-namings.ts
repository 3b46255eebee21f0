import {
  baseName,
  commonFolder,
  folderOf,
  relativePath,
} from '../../model/data/file-paths';
import {
  holdsModes,
  modeWordsIn,
  withoutModeWords,
  wordsOf,
} from './mode-words';

/** The mode that a file's path names. Undefined for a file that holds in every mode. */
export type ModeOfFile = (file: string) => string | undefined;

/** One way to read modes off the paths of some files. */
export interface Naming {
  /** One for each collection. With two, a file holds where both its modes are on. */
  axes: ModeOfFile[];
  /**
   * `words`: the paths call them modes. `pattern`: they differ in one place
   * and are alike in the rest. `none`: they only differ.
   */
  evidence: 'words' | 'pattern' | 'none';
  /** What all the files are called, as `size` in `size-coarse.json`. */
  subject?: string;
}

/** A path without `.json`, `.tokens.json` and the like, or a Sass partial's underscore. */
export function stemOf(file: string): string {
  return file
    .replace(/(\.tokens)?\.[a-z\d]+(?=#|$)/i, '')
    .replace(/(^|\/)_/, '$1')
    .replace('#', '/');
}

/** As in `light.json`, `colors.dark.json` and `dark/colors.json`. */
export function byModeWords(files: readonly string[]): Naming {
  const folder = commonFolder(files);
  const wordsIn = (file: string): string[] =>
    modeWordsIn(relativePath(folder, stemOf(file)));
  const common = wordsIn(files[0] ?? '').filter((word) =>
    files.every((file) => wordsIn(file).includes(word)),
  );
  const modeOf: ModeOfFile = (file) =>
    wordsIn(file)
      .filter((word) => !common.includes(word))
      .join('-') || undefined;
  return { axes: [modeOf], evidence: 'words' };
}

/** Whether paths differ by nothing but familiar words for modes. */
export function differByModeWords(files: readonly string[]): boolean {
  const rests = files.map((file) => withoutModeWords(stemOf(file)).join(' '));
  return new Set(rests).size === 1;
}

/** The file or folder in `folder` that a path leads through. */
function childOf(folder: string, file: string): string | undefined {
  const [child] = relativePath(folder, stemOf(file)).split('/');
  return child === '..' ? undefined : child;
}

/** As in `themes/ocean.json` and `ocean/colors.json`. */
function byChild(folder: string, files: readonly string[]): Naming {
  const axes = [(file: string) => childOf(folder, file)];
  if (holdsModes(baseName(folder))) return { axes, evidence: 'words' };
  // What is left of a path without its mode: `colors` in `ocean/colors.ocean.json`.
  const rests = files.flatMap((file) => {
    const child = childOf(folder, file);
    if (child === undefined) return [];
    const own = wordsOf(child);
    const all = wordsOf(relativePath(folder, stemOf(file)));
    return all.filter((word) => !own.includes(word)).join(' ') || [];
  });
  const areAlike = new Set(rests).size < rests.length;
  return { axes, evidence: areAlike ? 'pattern' : 'none' };
}

const BETWEEN_WORDS = /[\s_./-]+|(?<=\p{Ll})(?=\p{Lu})/u;

/** As in `colors.ocean.json`: the words that not all the paths have. */
function byOwnWords(files: readonly string[]): Naming {
  const folder = commonFolder(files.map(stemOf));
  const wordsIn = (file: string): string[] => [
    ...new Set(relativePath(folder, stemOf(file)).split(BETWEEN_WORDS)),
  ];
  const common = wordsIn(files[0] ?? '').filter((word) =>
    files.every((file) => wordsIn(file).includes(word)),
  );
  const modeOf: ModeOfFile = (file) => {
    const whole = relativePath(folder, stemOf(file));
    if (common.length === 0 && /^\p{L}{2,}$/u.test(whole)) return whole;
    const all = wordsIn(file);
    const own = all.filter((word) => !common.includes(word)).join('-');
    // "a" and "2" say too little without the "brand" before them.
    return /^(.|\d+)$/.test(own) ? all.join('-') : own || undefined;
  };
  const subject = common.join('-') || undefined;
  return { axes: [modeOf], evidence: subject ? 'pattern' : 'none', subject };
}

/** As in `acme/light.json` and `acme/dark.json`, beside the same for another brand. */
function byChildAndInner(folder: string, files: readonly string[]): Naming[] {
  const outer: ModeOfFile = (file) => childOf(folder, file);
  const innerPath = (file: string): string[] =>
    outer(file) === undefined
      ? []
      : relativePath(folder, stemOf(file)).split('/').slice(1);
  const inners: ModeOfFile[] = [
    (file) => modeWordsIn(innerPath(file).join('/')).join('-') || undefined,
    (file) => innerPath(file)[0],
  ];
  return inners.flatMap((inner): Naming[] => {
    const pairs = files.flatMap((file) =>
      inner(file) ? `${outer(file)}/${inner(file)}` : [],
    );
    const [rows = 0, columns = 0] = [outer, inner].map(
      (axis) => new Set(files.flatMap((file) => axis(file) ?? [])).size,
    );
    const isGrid =
      rows > 1 && columns > 1 && new Set(pairs).size === rows * columns;
    return isGrid ? [{ axes: [outer, inner], evidence: 'words' }] : [];
  });
}

/** The folders in which the paths part ways, the outermost first. */
function forks(files: readonly string[]): string[] {
  const children = new Map<string, Set<string>>();
  for (const stem of files.map(stemOf)) {
    for (let path = stem; path !== ''; path = folderOf(path)) {
      const folder = folderOf(path);
      children.set(folder, (children.get(folder) ?? new Set()).add(path));
    }
  }
  return [...children]
    .filter(([folder, { size }]) => size > 1 || holdsModes(baseName(folder)))
    .map(([folder]) => folder)
    .sort((a, b) => a.length - b.length);
}

/**
 * The ways in which the paths of linked files may name modes, the surest
 * first. `leading` are those that mostly hold shared names.
 */
export function namingsOf(
  files: readonly string[],
  leading: readonly string[],
): Naming[] {
  const byChildren = forks(files).map((folder) => byChild(folder, files));
  const withEvidence = (wanted: Naming['evidence']): Naming[] =>
    byChildren.filter(({ evidence }) => evidence === wanted);
  return [
    byModeWords(files),
    ...withEvidence('words'),
    ...withEvidence('pattern'),
    ...forks(files).flatMap((folder) => byChildAndInner(folder, files)),
    ...[leading, files].filter((some) => some.length > 1).map(byOwnWords),
  ];
}
