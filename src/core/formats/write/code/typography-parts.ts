import { graphOrder } from '../../../model/data/graph-order';
import { mapValues } from '../../../model/tokens/map-values';
import { targetsOfToken } from '../../../model/tokens/mode-combinations';
import {
  definitionsIn,
  type Token,
  type TokenSet,
  type TokenType,
} from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import { hyphenated } from './identifiers';

const NORMAL: TokenValue = { kind: 'string', value: 'normal' };
const NONE: TokenValue = { kind: 'unreadable' };

/** Each part's CSS property, its type, and its value in a mode that lacks it. */
export const TYPOGRAPHY_PARTS: readonly {
  key: string;
  property: string;
  type: TokenType;
  absent: TokenValue;
}[] = [
  {
    key: 'fontFamily',
    property: 'font-family',
    type: 'fontFamily',
    absent: NONE,
  },
  { key: 'fontSize', property: 'font-size', type: 'dimension', absent: NONE },
  {
    key: 'fontWeight',
    property: 'font-weight',
    type: 'fontWeight',
    absent: NORMAL,
  },
  {
    key: 'letterSpacing',
    property: 'letter-spacing',
    type: 'dimension',
    absent: NORMAL,
  },
  {
    key: 'lineHeight',
    property: 'line-height',
    type: 'number',
    absent: NORMAL,
  },
];

/** No token has such a path, because a token holds no others. */
export function partPath(path: string, key: string): string {
  return `${path}.${key}`;
}

function hasPart(
  token: Token | undefined,
  key: string,
  set: TokenSet,
): boolean {
  if (token?.type !== 'typography') return false;
  return graphOrder([token], (other) => targetsOfToken(other, set))
    .order.flatMap((other) => definitionsIn(other.values))
    .some(({ value }) => value.kind === 'composite' && key in value.parts);
}

function partsOf(token: Token, set: TokenSet): Token[] {
  return TYPOGRAPHY_PARTS.filter(({ key }) => hasPart(token, key, set)).map(
    ({ key, property, type, absent }) => ({
      ...mapValues(token, (value) => {
        if (value.kind === 'composite') return value.parts[key] ?? absent;
        if (value.kind !== 'alias') return NONE;
        return hasPart(set.tokens.get(value.path), key, set)
          ? { kind: 'alias', path: partPath(value.path, key) }
          : absent;
      }),
      path: partPath(token.path, key),
      segments: [`${hyphenated(token)}--${property}`],
      type,
      part: { path: token.path, type: token.type, key },
      description: undefined,
      deprecated: undefined,
    }),
  );
}

/** Adds a token for each part of a typography, since `font` cannot hold letter spacing. */
export function withTypographyParts(set: TokenSet): TokenSet {
  const tokens = [...set.tokens.values()].flatMap((token) => [
    token,
    ...partsOf(token, set),
  ]);
  return {
    ...set,
    tokens: new Map(tokens.map((token) => [token.path, token])),
  };
}
