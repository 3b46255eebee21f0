import { namesBase, namesScheme, wordsOf } from './mode-words';
import { shareIn, type FileShape } from './shared-names';

/** Linked files, by the modes of one collection that they feed. */
export interface ModePart {
  /** The files that hold in every mode. */
  base: readonly FileShape[];
  byMode: ReadonlyMap<string, readonly FileShape[]>;
}

/** `glass-dark` builds on `glass` and `dark`. The colour scheme comes last, so that it wins. */
function parentsOf(mode: string, modes: readonly string[]): string[] {
  const own = wordsOf(mode);
  const weight = (name: string): number =>
    2 * wordsOf(name).length + Number(namesScheme(name));
  return modes
    .filter((other) => {
      const words = wordsOf(other);
      return words.length < own.length && words.every((w) => own.includes(w));
    })
    .sort((a, b) => weight(a) - weight(b));
}

function covers(
  files: readonly FileShape[],
  others: readonly FileShape[],
): boolean {
  return others.every((shape) => shareIn(shape, files) === 1);
}

/** A `base.json` that the other modes only partly override holds in them all. */
function baseFills(first: string, { byMode }: ModePart): boolean {
  const own = byMode.get(first) ?? [];
  return (
    namesBase(first) &&
    [...byMode].some(([mode, files]) => mode !== first && !covers(files, own))
  );
}

function filesOf(
  mode: string,
  modes: readonly string[],
  part: ModePart,
): readonly FileShape[] {
  const { base, byMode } = part;
  const [first = ''] = modes;
  const fills = baseFills(first, part);
  const ownOf = (name: string): readonly FileShape[] =>
    fills && name === first ? [] : (byMode.get(name) ?? []);
  const own = ownOf(mode);
  const inherited = parentsOf(mode, modes).flatMap(ownOf);
  if (own.length > 0)
    return covers(own, inherited) ? own : [...inherited, ...own];
  return inherited.length > 0 || base.length > 0 ? inherited : ownOf(first);
}

/**
 * Each mode's files. A mode that has no file for some tokens takes those of
 * the modes that its name holds, or else the default mode's.
 */
export function filesByMode(
  modes: readonly string[],
  parts: readonly ModePart[],
): Map<string, string[]> {
  return new Map(
    modes.map((mode) => [
      mode,
      parts.flatMap((part) =>
        filesOf(mode, modes, part).map(({ file }) => file),
      ),
    ]),
  );
}
