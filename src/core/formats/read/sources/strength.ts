import type { ReaderId } from '../../../model/config/format-names';
import { commonFolder, relativePath } from '../../../model/data/file-paths';
import { definitionsIn } from '../../../model/tokens/token-set';
import type { PlacedSource } from './find-sources';

/** Tokens are mostly written in the heavier formats, and built into the lighter. */
const WEIGHTS: Partial<Record<ReaderId, number>> = {
  'plain-json': 3,
  code: 3,
  sass: 2,
  markdown: 2,
  css: 1,
};
const MADE_FOR_TOKENS = 8;

export function isProse({ report }: PlacedSource): boolean {
  return report.findings.some(({ code }) => code === 'READ_FROM_PROSE');
}

export function formatWeight(source: PlacedSource): number {
  if (source.isBuilt) return MADE_FOR_TOKENS;
  return isProse(source) ? 0.5 : (WEIGHTS[source.reader] ?? MADE_FOR_TOKENS);
}

export function isMadeForTokens(source: PlacedSource): boolean {
  return formatWeight(source) === MADE_FOR_TOKENS;
}

/** A file that only points at values, as a Tailwind config does at a style sheet, holds few. */
function ownValues({ tokens: { tokens } }: PlacedSource): number {
  let count = 0;
  for (const { values } of tokens.values()) {
    const isOwn = definitionsIn(values).some(({ value }) =>
      value.kind === 'alias'
        ? tokens.has(value.path)
        : value.kind !== 'raw' && value.kind !== 'unreadable',
    );
    count += isOwn ? 1 : 0.1;
  }
  return count;
}

const STAMP = /"generated_?(at|by|on|from)"\s*:/i;
const HEAD_LENGTH = 600;

/** An export from Figma may have such a stamp too, so it only counts against a source. */
function isStamped({ paths, files }: PlacedSource): boolean {
  return paths.every((path) =>
    STAMP.test(files.contents.head(path, HEAD_LENGTH)),
  );
}

function strength(source: PlacedSource, root: string): number {
  const folder = relativePath(root, `${commonFolder(source.paths)}/`);
  // A build starts from Tokens Studio's own file, though its config names what is made from that.
  const isUpstream = source.reader === 'tokens-studio' && source.statesModes;
  const signs = [
    isUpstream,
    isUpstream || source.files.hasManifest(),
    source.isBuilt,
    /token/i.test(folder),
  ];
  const balance = signs.filter(Boolean).length - Number(isStamped(source));
  return formatWeight(source) * ownValues(source) * 2 ** balance;
}

/** The sources from the strongest down. Those that give way come last. */
export function ranked(
  all: readonly PlacedSource[],
  root: string,
): PlacedSource[] {
  const scores = new Map(all.map((one) => [one, strength(one, root)]));
  const scoreOf = (one: PlacedSource): number => scores.get(one) ?? 0;
  const best = Math.max(...scores.values());
  // A stray style sheet must not put the output aside, if that is all there is.
  const tierOf = (one: PlacedSource): number => {
    if (!isMadeForTokens(one) && scoreOf(one) < best / 50) return 2;
    if (!one.demotion) return 0;
    return one.demotion.isExport ? 1 : 2;
  };
  return all.toSorted(
    (a, b) => tierOf(a) - tierOf(b) || scoreOf(b) - scoreOf(a),
  );
}
