import {
  commonFolder,
  folderOf,
  isInside,
  normalizePath,
  relativePath,
} from '../../../model/data/file-paths';
import { definitionsIn, type Token } from '../../../model/tokens/token-set';
import { aliasesIn, type TokenValue } from '../../../model/tokens/token-value';
import { sameData } from '../../../model/data/same-data';
import type { PlacedSource } from './find-sources';
import type { ReadingContext } from '../../input/reading-context';
import type { Search } from './search';
import { COPY_SHARE, KnownTokens } from './likeness';
import { withSchemesFirst } from './lost-schemes';
import { formatWeight, isMadeForTokens, isProse, ranked } from './strength';

export interface PassedOver {
  source: PlacedSource;
  cause: 'demoted' | 'copy' | 'apart';
}

/** What the config says of the files. */
type Asked = Pick<Search, 'isChosen'> & Pick<ReadingContext, 'root' | 'rankOf'>;

export interface Choice {
  /** The leading source first. */
  read: PlacedSource[];
  passedOver: PassedOver[];
}

/** The share of the very paths that makes a copy, in a source that is further off or in a lighter format. */
const PATH_SHARE = 0.1;

/** The paths that a source refers to and does not define. */
function needsOf({ tokens: { tokens } }: PlacedSource): string[] {
  return [...tokens.values()]
    .flatMap(({ values }) => definitionsIn(values))
    .flatMap(({ value }) => aliasesIn(value))
    .flatMap(({ path }) => (tokens.has(path) ? [] : path));
}

/** A name or two in a sheet or in code may fit a broken reference by chance. */
function supplies(source: PlacedSource, needs: ReadonlySet<string>): boolean {
  const met = [...needs].filter((path) => source.tokens.tokens.has(path));
  return (
    met.length > 0 && (isMadeForTokens(source) || met.length * 2 >= needs.size)
  );
}

/** In a package that has token files, sheets and code elsewhere are what uses them. */
function isApplicationStyle(
  source: PlacedSource,
  leader: PlacedSource,
): boolean {
  const { home, files } = leader;
  const isPackage = files.has(normalizePath(`${home}/package.json`));
  const folder = commonFolder(leader.paths);
  const hasTokenFiles =
    isMadeForTokens(leader) ||
    leader.demotion?.isExport ||
    (folder !== home && /token/i.test(relativePath(home, folder)));
  if (!isPackage || !hasTokenFiles) return false;
  const isBeside = (path: string): boolean =>
    folder === home ? folderOf(path) === home : isInside(folder, path);
  return !source.paths.some(
    (path) => isBeside(path) || /token/i.test(relativePath(home, path)),
  );
}

/** Custom properties that give Sass variables their uses, mode by mode, repeat their values and are no copy. */
function givesSassModes(source: PlacedSource, leader: PlacedSource): boolean {
  return (
    leader.reader === 'sass' &&
    source.reader === 'css' &&
    source.paths.every((path) => path.endsWith('.scss')) &&
    source.tokens.collections.some(({ modes }) => modes.length > 1)
  );
}

/** The variables and the custom properties of one Sass sheet go together, unless they give one name two values. */
function completes(source: PlacedSource, read: PlacedSource): boolean {
  const valuesOf = ({ values }: Token): TokenValue[] =>
    definitionsIn(values).map(({ value }) => value);
  const shareSheet = (
    { shares = [] }: PlacedSource,
    { paths }: PlacedSource,
  ): boolean => shares.some((path) => paths.includes(path));
  return (
    (shareSheet(source, read) || shareSheet(read, source)) &&
    [...source.tokens.tokens].every(([path, token]) =>
      sameData(
        valuesOf(token),
        valuesOf(read.tokens.tokens.get(path) ?? token),
      ),
    )
  );
}

/** Takes sources one by one, and tells for each whether it adds to those before it. */
class Chooser implements Choice {
  readonly read: PlacedSource[] = [];
  readonly passedOver: PassedOver[] = [];
  private readonly known = new KnownTokens();
  /** The paths that are referred to and not yet defined. */
  private readonly needs = new Set<string>();
  /** Another package repeats the tokens, so the packages are brands or versions, and no parts of a whole. */
  private hasRivalPackage = false;

  constructor(
    private readonly leader: PlacedSource,
    private readonly asked: Asked,
  ) {
    this.take(leader);
  }

  consider(source: PlacedSource): void {
    const cause = this.causeToPass(source);
    if (!cause) return this.take(source);
    this.passedOver.push({ source, cause });
    this.hasRivalPackage ||=
      cause === 'copy' &&
      source.home !== this.leader.home &&
      source.tokens.tokens.size * 4 >= this.leader.tokens.tokens.size &&
      isMadeForTokens(source);
  }

  private take(source: PlacedSource): void {
    const { read, needs } = this;
    read.push(source);
    this.known.add(source.tokens);
    for (const path of needsOf(source)) needs.add(path);
    for (const path of needs)
      if (read.some(({ tokens }) => tokens.tokens.has(path)))
        needs.delete(path);
  }

  private causeToPass(source: PlacedSource): PassedOver['cause'] | undefined {
    const { leader } = this;
    const { isChosen } = this.asked;
    const { demotion } = source;
    if (isChosen && !demotion && this.hasOwnGlob(source)) return undefined;

    if (this.read.some((other) => completes(source, other))) return undefined;

    const isNear = source.home === leader.home;
    const samePaths = sharedPaths(source, this.read);
    const isPeer = isNear && isMadeForTokens(source) && !demotion;
    const repeatsPaths = samePaths >= (isPeer ? COPY_SHARE : PATH_SHARE);
    const isConsumer =
      !isMadeForTokens(source) && isApplicationStyle(source, leader);
    if (!repeatsPaths && !isConsumer && supplies(source, this.needs))
      return undefined;

    const isBehind = demotion && demotion.reason !== leader.demotion?.reason;
    const isAtHand = isChosen || (demotion?.unlessUnique && isNear);
    if (isBehind && !isAtHand) return 'demoted';
    if (!repeatsPaths && isNear && givesSassModes(source, leader))
      return undefined;
    const isCopy =
      repeatsPaths ||
      this.known.shareOf(source.tokens) >= COPY_SHARE ||
      (!isMadeForTokens(source) && holdsMuchOf(source, leader));
    if (isCopy) return isBehind ? 'demoted' : 'copy';
    return isChosen || this.belongs(source) ? undefined : 'apart';
  }

  /** A glob of its own asks for a source, whatever it repeats. */
  private hasOwnGlob(source: PlacedSource): boolean {
    const globsOf = ({ paths }: PlacedSource): number[] =>
      paths.map((path) => Math.ceil(this.asked.rankOf(path)));
    const taken = new Set(this.read.flatMap(globsOf));
    return globsOf(source).every((glob) => !taken.has(glob));
  }

  private belongs(source: PlacedSource): boolean {
    const { leader } = this;
    const isNear = source.home === leader.home;
    // A file that could not be read may be the real source.
    if (source.tokens.tokens.size === 0)
      return isNear && formatWeight(source) >= formatWeight(leader);
    if (isMadeForTokens(source)) return isNear || !this.hasRivalPackage;
    return isNear && !isProse(source) && !isApplicationStyle(source, leader);
  }
}

/**
 * The strongest source leads. Another joins it if it is no copy, and lies in
 * the same package, is in a format made for tokens, or is referred to.
 */
export function chooseSources(
  all: readonly PlacedSource[],
  asked: Asked,
): Choice {
  const [leader, ...others] =
    all.length < 2 ? [] : withSchemesFirst(ranked(all, asked.root));
  if (!leader) return { read: [...all], passedOver: [] };
  const chooser = new Chooser(leader, asked);
  for (const source of others) chooser.consider(source);
  return chooser;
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

/** A larger copy, as a theme built for many brands is, repeats much of the leader in little of itself. */
function holdsMuchOf(source: PlacedSource, leader: PlacedSource): boolean {
  if (source.tokens.tokens.size <= leader.tokens.tokens.size) return false;
  const known = new KnownTokens();
  known.add(source.tokens);
  return known.shareOf(leader.tokens) >= COPY_SHARE;
}
