import { uniqueNames } from '../../model/data/unique-names';
import { ROOT, HELPER_GROUP } from '../../model/tokens/variable-names';
import type {
  ModeValues,
  Token,
  TokenSet,
  Variation,
} from '../../model/tokens/token-set';

/** Gives each variation of the chosen tokens a hidden token of its own, as Figma does. */
export function unfoldVariations(
  set: TokenSet,
  isChosen: (token: Token) => boolean,
): TokenSet {
  const tokens = new Map(set.tokens);
  const unique = uniqueNames('-');
  for (const path of tokens.keys()) unique(path);

  function unfolded(
    token: Token,
    values: ModeValues,
    paths: Map<Variation, string>,
  ): ModeValues {
    return new Map(
      Array.from(values, ([mode, entry]) => {
        if (entry.kind === 'definition') return [mode, entry];
        const path = paths.get(entry) ?? addHelper(token, entry, paths);
        return [mode, { kind: 'definition', value: { kind: 'alias', path } }];
      }),
    );
  }

  function addHelper(
    token: Token,
    variation: Variation,
    paths: Map<Variation, string>,
  ): string {
    const named = token.segments.filter((segment) => segment !== ROOT);
    const path = unique([HELPER_GROUP, ...named].join('.'));
    paths.set(variation, path);
    tokens.set(path, {
      path,
      segments: path.split('.'),
      collection: variation.collection,
      type: token.type,
      values: unfolded(token, variation.values, paths),
      opacity: token.opacity,
      figma: { hidden: true },
    });
    return path;
  }

  for (const token of set.tokens.values()) {
    if (!isChosen(token)) continue;
    tokens.set(token.path, {
      ...token,
      values: unfolded(token, token.values, new Map()),
    });
  }
  return { ...set, tokens };
}
