import { graphOrder } from '../../model/data/graph-order';
import {
  definitionsIn,
  type Token,
  type TokenSet,
} from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';

/** The paths of the tokens that can be written as strings: every value is raw, or an alias to such a token. */
export function whollyRaw({ tokens }: TokenSet): Set<string> {
  const valuesOf = (token?: Token): TokenValue[] =>
    token ? definitionsIn(token.values).map(({ value }) => value) : [];
  const { order } = graphOrder([...tokens.keys()], (path) =>
    valuesOf(tokens.get(path)).flatMap((value) =>
      value.kind === 'alias' ? value.path : [],
    ),
  );
  const paths = new Set<string>();
  for (const path of order) {
    const values = valuesOf(tokens.get(path));
    const isRaw = values.every(
      (value) =>
        value.kind === 'raw' ||
        (value.kind === 'alias' && paths.has(value.path)),
    );
    if (isRaw && values.length > 0) paths.add(path);
  }
  return paths;
}
