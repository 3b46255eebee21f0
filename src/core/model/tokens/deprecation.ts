import { definitionsIn, type Token, type TokenSet } from './token-set';

/** The paths that a note may mean, as in "Use {color.brand}." */
export function pathsMentioned(note: string): string[] {
  const braced = [...note.matchAll(/[{`]([^{}`]+)[}`]/g)].map(
    (match) => match[1],
  );
  const words = note
    .split(/[\s,;:()"'`{}]+/)
    .map((part) => part.replace(/\.$/, ''));
  return [...braced, ...words].filter((path): path is string => Boolean(path));
}

/** What a deprecated token says of its end. A bare `true` leaves that to the description. */
export function deprecationNote(token: {
  deprecated?: true | string;
  description?: string;
}): string | undefined {
  return token.deprecated === true
    ? (token.description ?? '')
    : token.deprecated;
}

/** The token to use instead of a deprecated one: named in its note, or else its one target. */
export function replacementOf(
  token: Token,
  { tokens }: Pick<TokenSet, 'tokens'>,
): Token | undefined {
  const named = pathsMentioned(deprecationNote(token) ?? '').map((path) =>
    tokens.get(path),
  );
  const [only, other] = new Set(
    definitionsIn(token.values).map(({ value }) =>
      value.kind === 'alias' ? value.path : '',
    ),
  );
  const aliased = other === undefined ? tokens.get(only ?? '') : undefined;
  return [...named, aliased].find(
    (another) => another && another !== token && !another.deprecated,
  );
}
