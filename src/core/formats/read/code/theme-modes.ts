import { groupBy } from '../../../model/data/group-by';
import type { TokenSet } from '../../../model/tokens/token-set';
import type { ReadingContext } from '../../input/reading-context';
import { foldGroups } from '../../modes/fold-groups';
import { assumeModes } from '../../modes/mode-groups';
import { defaultFirst, nameForUnnamed } from '../../modes/mode-words';
import { isModeName } from '../../modes/sibling-groups';
import { plainOf, stringOf } from '../../parse/tree';
import { pathOf, type CodeToken } from './declare-code';

export interface ThemeToken extends CodeToken {
  /** What the name of its export says, as `dark` for `darkTheme`. */
  mode?: string;
}

function textOf({ value }: CodeToken): string {
  return JSON.stringify(plainOf(value));
}

function isPointer({ value }: CodeToken): boolean {
  return /^var\(--[\w-]+\)$/.test(stringOf(value) ?? '');
}

/** A theme often repeats what its file also exports by itself. */
function distinct(tokens: readonly ThemeToken[]): ThemeToken[] {
  const keyOf = (token: CodeToken): string =>
    `${token.file} ${pathOf(token)} ${textOf(token)}`;
  return [...groupBy(tokens, keyOf).values()].flatMap(([first]) => first ?? []);
}

/**
 * Several themes in one file become sibling groups, and are then taken for
 * modes as any such groups are. Themes in files of their own are left to the files' names.
 */
export function withModeGroups(tokens: readonly ThemeToken[]): CodeToken[] {
  const rivals = groupBy(
    distinct(tokens),
    (token) => `${token.file} ${pathOf(token)}`,
  );
  const byFile = groupBy(
    tokens.filter(({ mode }) => mode),
    ({ file }) => file,
  );
  const sharesFile =
    [...rivals.values()].some(
      (same) => same.length > 1 && same.some(({ mode }) => mode),
    ) ||
    [...byFile.values()].some((own) =>
      own.some(({ mode }) => mode !== own[0]?.mode),
    );
  if (!sharesFile) return distinct(tokens);

  const modes = new Set(tokens.flatMap(({ mode }) => mode ?? []));
  const usual = nameForUnnamed([...modes]);
  const varying = groupBy(
    tokens.filter(({ mode }) => mode),
    pathOf,
  );
  const isUnfamiliar =
    [...modes].some((mode) => !isModeName(mode)) &&
    [...varying.values()].some((same) => same.length > 1);
  return distinct(
    tokens.flatMap((token) => {
      const others = varying.get(pathOf(token));
      if (!others) return token;
      // Such as `theme`, which is `lightTheme` again.
      const isRepeat =
        !token.mode &&
        modes.has('light') &&
        others.some((other) => textOf(other) === textOf(token));
      // It points at the custom property that the modes' values are written to.
      const isFilledElsewhere =
        isPointer(token) &&
        (!token.mode ||
          others.some(
            (other) => other.mode === token.mode && !isPointer(other),
          ));
      if (isRepeat || isFilledElsewhere) return [];
      const names = token.names ?? token.segments;
      return {
        ...token,
        names,
        segments: [token.mode ?? usual, ...token.segments],
        isInTheme: isUnfamiliar,
      };
    }),
  );
}

/** Makes modes of the themes whose names are not those of modes, unless the config says which groups are. */
export function foldThemes(
  set: TokenSet,
  tokens: readonly CodeToken[],
  { config, decisions }: ReadingContext,
): TokenSet {
  const names = tokens.flatMap(({ isInTheme, segments: [name] }) =>
    isInTheme && name !== undefined ? name : [],
  );
  const groups = new Map(
    defaultFirst([...new Set(names)]).map((name) => [name, [name]]),
  );
  if (config.modeGroups || groups.size < 2) return set;
  const collection = assumeModes(set, groups, decisions);
  return foldGroups(set, collection, Object.fromEntries(groups));
}
