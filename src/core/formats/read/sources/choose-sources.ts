import type { ReaderId } from '../../../model/config/format-names';
import {
  commonFolder,
  folderOf,
  normalizePath,
  relativePath,
} from '../../../model/data/file-paths';
import { definitionsIn } from '../../../model/tokens/token-set';
import { aliasesIn } from '../../../model/tokens/token-value';
import type { PlacedSource } from './find-sources';
import { KnownTokens } from './likeness';

export interface PassedOver {
  source: PlacedSource;
  cause: 'demoted' | 'copy' | 'apart';
}

export interface Choice {
  /** The leading source first. */
  read: PlacedSource[];
  passedOver: PassedOver[];
}

/** Tokens are mostly written in the heavier formats, and built into the lighter. */
const WEIGHTS: Partial<Record<ReaderId, number>> = {
  'plain-json': 3,
  code: 3,
  sass: 2,
  markdown: 2,
  css: 1,
};
const MADE_FOR_TOKENS = 8;

/** From this share of known tokens on, a source is the same tokens again. */
const COPY_SHARE = 0.4;
/** The same for the very paths, in a format that is mostly built from others. */
const LIGHT_COPY_SHARE = 0.1;

function formatWeight({ reader, report }: PlacedSource): number {
  const isProse = report.findings.some(
    ({ code }) => code === 'READ_FROM_PROSE',
  );
  return isProse ? 0.5 : (WEIGHTS[reader] ?? MADE_FOR_TOKENS);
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
  return (
    formatWeight(source) * ownValues(source) * 2 ** signs.filter(Boolean).length
  );
}

/** The paths that a source refers to and does not define. */
function needsOf({ tokens: { tokens } }: PlacedSource): string[] {
  return [...tokens.values()]
    .flatMap(({ values }) => definitionsIn(values))
    .flatMap(({ value }) => aliasesIn(value))
    .flatMap(({ path }) => (tokens.has(path) ? [] : path));
}

function supplies(source: PlacedSource, needs: ReadonlySet<string>): boolean {
  return [...source.tokens.tokens.keys()].some((path) => needs.has(path));
}

/** In a package that has token files, sheets and code elsewhere are what uses them. */
function isApplicationStyle(
  source: PlacedSource,
  leader: PlacedSource,
): boolean {
  const { home, files } = leader;
  const isPackage = files.has(normalizePath(`${home}/package.json`));
  if (!isPackage || formatWeight(leader) < MADE_FOR_TOKENS) return false;
  const folder = commonFolder(leader.paths);
  const isBeside = (path: string): boolean =>
    folder === home ? folderOf(path) === home : path.startsWith(`${folder}/`);
  return !source.paths.some(
    (path) => isBeside(path) || /token/i.test(relativePath(home, path)),
  );
}

/**
 * The strongest source leads. Another joins it if it is no copy, and lies in
 * the same package, is in a format made for tokens, or is referred to.
 */
export function chooseSources(
  all: readonly PlacedSource[],
  root: string,
  isChosen: boolean,
): Choice {
  if (all.length < 2) return { read: [...all], passedOver: [] };
  const scores = new Map(all.map((one) => [one, strength(one, root)]));
  const scoreOf = (one: PlacedSource): number => scores.get(one) ?? 0;
  const best = Math.max(...scores.values());
  // A stray style sheet must not put the output aside, if that is all there is.
  const givesWay = (one: PlacedSource): boolean =>
    one.demotion !== undefined ||
    (formatWeight(one) < MADE_FOR_TOKENS && scoreOf(one) < best / 50);
  const [leader, ...others] = all.toSorted(
    (a, b) =>
      Number(givesWay(a)) - Number(givesWay(b)) || scoreOf(b) - scoreOf(a),
  );
  if (!leader) return { read: [], passedOver: [] };

  const choice: Choice = { read: [], passedOver: [] };
  const known = new KnownTokens();
  const needs = new Set<string>();
  function take(source: PlacedSource): void {
    choice.read.push(source);
    known.add(source.tokens);
    for (const path of needsOf(source)) needs.add(path);
    for (const { tokens } of choice.read)
      for (const path of needs) if (tokens.tokens.has(path)) needs.delete(path);
  }
  function causeToPass(source: PlacedSource): PassedOver['cause'] | undefined {
    const isNear = source.home === leader?.home;
    const samePaths = sharedPaths(source, choice.read);
    if (supplies(source, needs) && samePaths < COPY_SHARE) return undefined;
    const isCopy =
      known.shareOf(source.tokens) >= COPY_SHARE ||
      (samePaths >= LIGHT_COPY_SHARE && formatWeight(source) < MADE_FOR_TOKENS);
    const { demotion } = source;
    const isBehind = demotion && demotion.reason !== leader?.demotion?.reason;
    const isAtHand = isChosen || (demotion?.unlessUnique && isNear);
    if (isBehind && (isCopy || !isAtHand)) return 'demoted';
    if (isCopy) return 'copy';
    if (isChosen) return undefined;
    const weight = formatWeight(source);
    // A file that could not be read may be the real source.
    if (source.tokens.tokens.size === 0)
      return isNear && leader && weight >= formatWeight(leader)
        ? undefined
        : 'apart';
    const belongs =
      weight === MADE_FOR_TOKENS ||
      (isNear &&
        weight >= 1 &&
        !!leader &&
        !isApplicationStyle(source, leader));
    return belongs ? undefined : 'apart';
  }

  take(leader);
  for (const source of others) {
    const cause = causeToPass(source);
    if (cause) choice.passedOver.push({ source, cause });
    else take(source);
  }
  return choice;
}

/** The part of a source's paths, from 0 to 1, that is read already. */
function sharedPaths(
  { tokens: { tokens } }: PlacedSource,
  read: readonly PlacedSource[],
): number {
  const shared = [...tokens.keys()].filter((path) =>
    read.some((other) => other.tokens.tokens.has(path)),
  );
  return shared.length / Math.max(tokens.size, 1);
}
