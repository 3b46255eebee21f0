import { commonFolder, relativePath } from '../../model/data/file-paths';
import { lightOrDark, namesBase, namesMode, wordsOf } from './mode-words';
import { stemOf } from './path-namings';
import {
  disputedIn,
  linkedFiles,
  shareIn,
  type FileShape,
} from './shared-names';

const OUTDATED =
  /^(old|legacy|deprecated|backup|bak|copy|previous|prev|orig|original|tmp|temp|draft|wip)$/;

/** `gray-oklch.css` is `gray.css` in another notation. */
const NOTATION = /^(hsl|oklch|oklab|lch|rgb|hex|p3|resolved|flat|compiled)$/;

/** A file with no number is taken to follow `v1` and precede `v2`. */
const UNNUMBERED = 1.5;

function ageRank(path: string): number {
  const words = wordsOf(stemOf(path));
  if (words.some((word) => OUTDATED.test(word))) return -1;
  if (words.some((word) => NOTATION.test(word))) return 0;
  const version = words.findLast((word) => /^v\d+$/.test(word));
  return version ? Number(version.slice(1)) : UNNUMBERED;
}

/** A dark file is an alternative to one that is not, whatever their ages. */
function replaces(newer: string, older: string): boolean {
  const rank = ageRank(older);
  if (
    rank >= 0 &&
    lightOrDark(older) === 'dark' &&
    lightOrDark(newer) !== 'dark'
  )
    return false;
  return ageRank(newer) > rank || isCanonicalFor(newer, older);
}

function isOriginal(path: string): boolean {
  return wordsOf(path).includes('canonical');
}

/** Of two files that both claim to be the base, one may say that it is the original. */
function isCanonicalFor(file: string, other: string): boolean {
  return (
    isOriginal(file) &&
    !isOriginal(other) &&
    ageRank(file) === ageRank(other) &&
    [file, other].every((path) => namesBase(path) && !namesMode(path))
  );
}

/** Of linked files, those that a newer one replaces, each with that one. */
export function olderVersions(
  linked: readonly FileShape[],
): Map<string, string> {
  const folder = commonFolder(linked.map(({ file }) => file));
  const nameOf = ({ file }: FileShape): string => relativePath(folder, file);
  const ranks = new Set(linked.map((shape) => ageRank(nameOf(shape))));
  const hasOriginal = linked.some((shape) => isOriginal(nameOf(shape)));
  if (ranks.size < 2 && !hasOriginal) return new Map();
  const older = new Map<string, string>();
  for (const shape of linked) {
    const newer = linked.filter((other) =>
      replaces(nameOf(other), nameOf(shape)),
    );
    const rival = newer.findLast((other) => disputedIn([shape, other]) > 0);
    if (rival && shareIn(shape, newer) >= 0.5)
      older.set(shape.file, rival.file);
  }
  if (older.size === 0) return older;
  // Without them, the rest may lie in a deeper folder, whose name then says nothing.
  const rest = linkedFiles(linked.filter(({ file }) => !older.has(file)));
  return new Map([...older, ...rest.flatMap((set) => [...olderVersions(set)])]);
}
