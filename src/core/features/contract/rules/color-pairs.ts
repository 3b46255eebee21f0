import { pathWords } from '../../../model/tokens/token-paths';
import type { Token } from '../../../model/tokens/token-set';

export interface ColorPair {
  text: Token;
  background: Token;
  /** What shows through a translucent background. */
  page?: Token;
  ratio?: number;
}

const TEXT = /^(text|fg|foreground)$/;
const BACKGROUND = /^(bg|background|surface)$/;
/** Words that tell nothing about where a colour is used. */
const NEUTRAL =
  /^(|colou?rs?|semantics?|alias|sys|theme|tokens?|components?|default|rest|root)$/;
const PAGE = /^(page|canvas|base|primary|)$/;
/** WCAG exempts disabled text; inverse text has a background that its name does not tell. */
const UNPAIRED =
  /^(disabled|inactive|inverse|inverted|invert|white|black|transparent)$/;

interface Role {
  token: Token;
  /** The words before and after "text" or "background". */
  owner: string;
  rest: string[];
}

function wordsOf({ path }: Token): string[] {
  return pathWords(path).filter((word) => !NEUTRAL.test(word));
}

function roleOf(token: Token, pattern: RegExp): Role[] {
  const words = wordsOf(token);
  const index = words.findIndex((word) => pattern.test(word));
  if (index < 0) return [];
  return [
    {
      token,
      owner: words.slice(0, index).join(' '),
      rest: words.slice(index + 1),
    },
  ];
}

function keyOf(owner: string, words: readonly string[]): string {
  return `${owner}/${words.join(' ')}`;
}

/**
 * The pairs that names imply: `on-accent` goes on `accent`; a component's text
 * goes on its background in the same state; general text goes on the page.
 */
export function colorPairs(tokens: readonly Token[]): {
  pairs: ColorPair[];
  page?: Token;
} {
  const colors = tokens.filter(
    (token) =>
      token.type === 'color' &&
      !token.deprecated &&
      !wordsOf(token).some((word) => UNPAIRED.test(word)),
  );
  const roles = colors.flatMap((token) => roleOf(token, BACKGROUND));
  const backgrounds = new Map(
    roles.map(({ owner, rest, token }) => [keyOf(owner, rest), token]),
  );
  const byWords = new Map(
    colors.map((token) => [wordsOf(token).join(' '), token]),
  );
  const page =
    backgrounds.get('/') ??
    roles.find((role) => !role.owner && PAGE.test(role.rest.join(' ')))?.token;

  function backgroundOf(token: Token): Token | undefined {
    const words = wordsOf(token);
    const [text] = roleOf(token, TEXT);
    const on = words.indexOf('on');
    if (on >= 0) {
      const named = words.slice(on + 1);
      const beside = byWords.get([...words.slice(0, on), ...named].join(' '));
      return text ? backgrounds.get(keyOf(text.owner, named)) : beside;
    }
    if (!text) return undefined;
    if (text.owner === '') return page;
    // `card-foreground` goes on `card`, while `blue-text` is a blue for text.
    const isBare = text.rest.length === 0 && !words.includes('text');
    return (
      backgrounds.get(keyOf(text.owner, text.rest)) ??
      (isBare ? byWords.get(text.owner) : undefined)
    );
  }

  const pairs = colors.flatMap((text) => {
    const background = backgroundOf(text);
    return background && background !== text
      ? [{ text, background, page }]
      : [];
  });
  return { pairs, page };
}
