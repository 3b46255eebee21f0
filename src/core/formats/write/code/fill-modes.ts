import { TokenResolver } from '../../../model/tokens/resolve-token';
import type {
  ModeValues,
  Token,
  TokenSet,
  Variation,
} from '../../../model/tokens/token-set';

/** The set with a value in every mode: where a token has none, the one that Figma shows. */
export function fillModes(set: TokenSet): TokenSet {
  const resolver = new TokenResolver(set);
  const modesOf = new Map(
    set.collections.map((collection) => [collection.name, collection.modes]),
  );
  const done = new Map<ModeValues, Variation>();

  function filled(
    token: Token,
    level: Pick<Variation, 'collection' | 'values'>,
  ): Variation {
    const known = done.get(level.values);
    if (known) return known;
    const values: ModeValues = new Map();
    for (const mode of modesOf.get(level.collection) ?? level.values.keys()) {
      const entry =
        level.values.get(mode) ?? resolver.filler(token, mode, level.values);
      if (!entry) continue;
      values.set(
        mode,
        entry.kind === 'variation' ? filled(token, entry) : entry,
      );
    }
    // A level that offers no choice would only cost a helper property.
    const [only, other] = new Set(values.values());
    const result: Variation =
      only?.kind === 'variation' && !other
        ? only
        : { kind: 'variation', collection: level.collection, values };
    done.set(level.values, result);
    return result;
  }

  const tokens = Array.from(set.tokens.values(), (token): [string, Token] => {
    done.clear();
    const { collection, values } = filled(token, token);
    return [token.path, { ...token, collection, values, fillers: undefined }];
  });
  return { ...set, tokens: new Map(tokens) };
}
