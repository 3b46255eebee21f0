import { append } from '../../../model/data/group-by';
import { ROOT } from '../../../model/tokens/variable-names';
import type { FindingCode } from '../../../model/findings/finding';
import { tokenFinding } from '../../../model/tokens/token-finding';
import { pathWords } from '../../../model/tokens/token-paths';
import type { Token } from '../../../model/tokens/token-set';
import type { Rule } from './rule';

const PLATFORMS =
  /^(ios|android|web|css|scss|sass|swift|swiftui|kotlin|flutter|react|macos|ipados)$/;

/** A name cannot hold a dot, so `0_5` is one word: a decimal. */
const WORD = /(?:[\p{L}\p{N}\p{M}]|(?<=\d)_(?=\d))+/gu;

function withPlatformsAsWords(name: string): string {
  return name.replace(/iOS|macOS/g, (match) => match.toLowerCase());
}

/** The segments that the rule accepts in place of one. None if nothing of it can stay. */
export function conformingSegments(name: string, hyphens = true): string[] {
  if (name === ROOT || !faultOf(name, hyphens)) return [name];
  const spaced = withPlatformsAsWords(name).replace(
    /(\p{Ll})(\p{Lu})/gu,
    '$1 $2',
  );
  const words = (spaced.toLowerCase().match(WORD) ?? []).filter(
    (word) => !PLATFORMS.test(word),
  );
  return hyphens && words.length > 0 ? [words.join('-')] : words;
}

function faultOf(
  name: string,
  hyphens: boolean,
): [FindingCode, string] | undefined {
  const platform = pathWords(withPlatformsAsWords(name)).find((word) =>
    PLATFORMS.test(word),
  );
  if (platform)
    return [
      'PLATFORM_NAME',
      `names the platform ${platform}. Name it for its purpose`,
    ];
  if (name !== name.toLowerCase())
    return ['NAME_STYLE', 'is not lower case. Rename it'];
  // A name cannot hold a dot, so `0_5` is how a decimal is written.
  const [separator] =
    /[^\p{L}\p{N}\p{M}-]/u.exec(name.replace(/(\d)_(?=\d)/g, '$1')) ?? [];
  if (separator)
    return [
      'NAME_STYLE',
      `holds "${separator}". Separate words with groups${hyphens ? ' or hyphens' : ''}`,
    ];
  if (!hyphens && name.includes('-'))
    return ['NAME_STYLE', 'holds a hyphen. Separate words with groups'];
  return undefined;
}

/** Names are lower case, separated by dots, and mention no platform. Hyphens are allowed unless `hyphens` is false. */
export const naming: Rule = {
  level: 'warning',
  strict: true,
  codes: ['NAME_STYLE', 'PLATFORM_NAME'],
  *check({ tokens, config }) {
    // A name is reported once, however many tokens have it.
    const users = new Map<string, Token[]>();
    for (const token of tokens) {
      for (const name of new Set(token.segments))
        if (name !== ROOT) append(users, name, token);
    }
    for (const [name, [first, ...others]] of users) {
      const [code, fault] = faultOf(name, config.hyphens ?? true) ?? [];
      if (!first || !code) continue;
      const more = others.length > 0 ? ` and ${others.length} more` : '';
      yield tokenFinding(
        first,
        code,
        'warning',
        `"${name}", in ${first.path}${more}, ${fault}.`,
        undefined,
        `A name ${fault}.`,
      );
    }
  },
};
