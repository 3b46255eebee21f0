import { groupBy } from '../../model/data/group-by';
import { nameWords } from '../../model/tokens/purposes';
import type { Token } from '../../model/tokens/token-set';
import { defaultFirst, namesScheme } from './mode-words';
import { isModeName, type SiblingGroups } from './sibling-groups';

/** What a colour is for. A hue has a light and a dark shade, and a role has them as modes. */
const ROLE =
  /\b(bg|background|fg|foreground|text|ink|surface|page|screen|canvas|card|border|divider|outline)s?\b/;

const nameOf = ({ segments }: Token): string => segments.at(-1) ?? '';

const isSchemeName = (name: string): boolean =>
  namesScheme(name) && isModeName(name);

const isScheme = (token: Token): boolean => isSchemeName(nameOf(token));

/**
 * The groups that hold nothing but a token for light and one for dark. Where values are
 * bare, or the groups are roles, that is how one token gives its modes, unless
 * other groups have such shades too.
 */
export function findSiblingTokens(
  tokens: readonly Token[],
  hasBareValues: boolean,
): SiblingGroups[] {
  if (![...new Set(tokens.map(nameOf))].some(isSchemeName)) return [];
  const families = [
    ...groupBy(tokens, ({ segments }) => segments.slice(0, -1).join('.')),
  ]
    .filter(([parent, members]) => parent !== '' && members.some(isScheme))
    .map(([, members]) => members);
  const pairs = families.filter(
    (members) => members.length > 1 && members.every(isScheme),
  );
  // One pair alone, as `colors.light` and `colors.dark`, is more likely two colours.
  if (pairs.length < 2) return [];
  const hasRole = pairs.some(([first]) =>
    ROLE.test(nameWords(first?.path ?? '')),
  );
  const isTelling = hasRole
    ? pairs.length >= 0.8 * families.length
    : hasBareValues && pairs.length === families.length;
  return pairs.map((members) => {
    const paths = new Map(members.map((token) => [nameOf(token), token.path]));
    const modes = defaultFirst([...paths.keys()]);
    return {
      groups: new Map(modes.map((mode) => [mode, paths.get(mode) ?? ''])),
      isTelling,
    };
  });
}
