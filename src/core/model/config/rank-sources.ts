import picomatch from 'picomatch/posix.js';
import { normalizePath, relativePath } from '../data/file-paths';

export interface Ranking {
  /** The chosen files, each with the index of the pattern that chose it. */
  ranks: Map<string, number>;
  /** The indexes of the patterns that match no file. */
  unmatched: number[];
}

/**
 * Applies the config's `sources`. A file that several patterns match belongs
 * to the narrowest, so a catch-all may stand before or after its exceptions.
 */
export function rankSources(
  patterns: readonly string[],
  folder: string,
  paths: readonly string[],
): Ranking {
  const matching = (pattern: string): string[] => {
    const glob = normalizePath(pattern) || '**';
    const matches = picomatch([glob, `${glob}/**`], { dot: true });
    return paths.filter((path) => {
      const relative = relativePath(folder, path);
      return relative === glob || matches(relative);
    });
  };
  const excluded = new Set(
    patterns
      .filter((pattern) => pattern.startsWith('!'))
      .flatMap((pattern) => matching(pattern.slice(1))),
  );
  const choices = patterns.flatMap((pattern, rank) =>
    pattern.startsWith('!') ? [] : [{ rank, files: matching(pattern) }],
  );

  const ranks = new Map<string, number>();
  const widestFirst = choices.toSorted(
    (a, b) => b.files.length - a.files.length,
  );
  for (const { rank, files } of widestFirst) {
    for (const file of files) if (!excluded.has(file)) ranks.set(file, rank);
  }
  const unmatched = choices.filter(({ files }) => files.length === 0);
  return { ranks, unmatched: unmatched.map(({ rank }) => rank) };
}
