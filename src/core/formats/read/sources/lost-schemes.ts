import { CONFIG_FILE } from '../../../model/config/config';
import { commonFolder, relativePath } from '../../../model/data/file-paths';
import type { TokenSet } from '../../../model/tokens/token-set';
import type { ReadingContext } from '../../input/reading-context';
import { lightOrDark, namesScheme } from '../../modes/mode-words';
import { hasDataExtension } from '../../parse/parse-text';
import { startOf } from '../../parse/report';
import type { PlacedSource } from './find-sources';
import { COPY_SHARE, KnownTokens } from './likeness';
import type { Source } from './source';

function schemesOf(
  { collections }: TokenSet,
  isScheme = namesScheme,
): string[] {
  const found = collections.find(
    ({ modes }) => modes.length > 1 && modes.some(isScheme),
  );
  return [...(found?.modes ?? [])];
}

/** Whether a source repeats the tokens of others, and has a light and a dark that they lack. */
function addsSchemes(copy: Source, others: readonly Source[]): boolean {
  const isDark = (mode: string): boolean => lightOrDark(mode) === 'dark';
  if (schemesOf(copy.tokens, isDark).length === 0) return false;
  if (others.some(({ tokens }) => schemesOf(tokens).length > 0)) return false;
  const known = new KnownTokens();
  for (const { tokens } of others) known.add(tokens);
  return known.shareOf(copy.tokens) >= COPY_SHARE;
}

/** Whether a source repeats the tokens of another, and only it has modes. */
function addsModes(copy: Source, other: Source): boolean {
  const hasModes = ({ tokens }: Source): boolean =>
    tokens.collections.some(({ modes }) => modes.length > 1);
  if (!hasModes(copy) || hasModes(other)) return false;
  const known = new KnownTokens();
  known.add(other.tokens);
  return known.shareOf(copy.tokens) >= COPY_SHARE;
}

/** Groups become modes only once a source is chosen. */
function hasSchemeGroups({ tokens: { tokens } }: Source): boolean {
  const paths = [...tokens.keys()];
  return paths.filter(namesScheme).length * 10 > paths.length;
}

/**
 * The ranked sources, led by a copy of the leader if that is code and lacks
 * the copy's light and dark: they are made by something that is not run.
 * A sheet from Figma leads if only it has modes, since the leader is then made from it.
 */
export function withSchemesFirst(all: readonly PlacedSource[]): PlacedSource[] {
  const [leader] = all;
  if (!leader) return [];
  const isCode = !leader.isBuilt && !leader.paths.some(hasDataExtension);
  const fuller = all.find(
    (one) =>
      one.reader === 'css' &&
      one.home === leader.home &&
      (one.demotion
        ? one.demotion.isExport && addsModes(one, leader)
        : isCode &&
          one.tokens.tokens.size >= leader.tokens.tokens.size &&
          addsSchemes(one, [leader])),
  );
  return [
    ...new Set([fuller && !hasSchemeGroups(leader) ? fuller : leader, ...all]),
  ];
}

/** Warns if light and dark are only in a copy that is passed over, since a push would lack them without a word. */
export function reportLostSchemes(
  read: readonly Source[],
  passedOver: readonly PlacedSource[],
  { report, root, config }: ReadingContext,
): void {
  if (config.sources || config.modeFiles || config.modeGroups) return;
  // "sources" cannot choose within a sheet, and such a sheet has its own warning.
  const taken = new Set(read.flatMap(({ paths }) => paths));
  const copy = passedOver.find(
    (one) =>
      addsSchemes(one, read) && !one.paths.some((path) => taken.has(path)),
  );
  if (!copy) return;
  const [first = ''] = copy.paths;
  const sources = copy.paths.map((path) => relativePath(root, path));
  const shown = sources.length > 3 ? [commonFolder(sources) || '**'] : sources;
  report.add({
    code: 'ASSUMED',
    severity: 'warning',
    message: `The tokens that are read have no light and dark modes, but a copy of them that is passed over has ${schemesOf(copy.tokens).join(', ')}. To read that instead, add "sources": ${JSON.stringify(shown)} to ${CONFIG_FILE}.`,
    ...startOf(first),
    cause: 'Only files that are passed over have light and dark modes.',
    setting: 'sources',
  });
}
