import { LEFT_TO_RIGHT } from '../../../figma/file/gradient-transform';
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
import { declaredTextParts } from './css-text-parts';
import { hyphenated } from './identifiers';

const NORMAL: TokenValue = { kind: 'string', value: 'normal' };
const NONE: TokenValue = { kind: 'unreadable' };

interface StylePart {
  key: string;
  /** Its CSS property. */
  property: string;
  type: TokenType;
  /** Its value in a mode that lacks it. */
  absent: TokenValue;
}

function keywordPart(key: string, property: string, plain: string): StylePart {
  return {
    key,
    property,
    type: 'string',
    absent: { kind: 'string', value: plain },
  };
}

export const KEYWORD_PARTS: readonly StylePart[] = [
  keywordPart('fontStyle', 'font-style', 'normal'),
  keywordPart('fontVariantCaps', 'font-variant-caps', 'normal'),
  keywordPart('textTransform', 'text-transform', 'none'),
  keywordPart('textDecoration', 'text-decoration', 'none'),
];

export const TYPOGRAPHY_PARTS: readonly StylePart[] = [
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

const PARTS_OF: Partial<Record<TokenType, readonly StylePart[]>> = {
  typography: [...TYPOGRAPHY_PARTS, ...KEYWORD_PARTS],
  gradient: [keywordPart('direction', 'direction', LEFT_TO_RIGHT)],
};

function partIn(value: TokenValue, key: string): TokenValue | undefined {
  if (value.kind === 'composite') return declaredTextParts(value.parts)[key];
  // A whole linear-gradient() has its direction in it.
  if (value.kind !== 'list' || value.isImage || !value.direction)
    return undefined;
  return { kind: 'string', value: value.direction };
}

/** No token has such a path, because a token holds no others. */
export function partPath(path: string, key: string): string {
  return `${path}.${key}`;
}

function hasPart(
  token: Token | undefined,
  key: string,
  set: TokenSet,
): boolean {
  if (!token || !PARTS_OF[token.type]) return false;
  return graphOrder([token], (other) => targetsOfToken(other, set))
    .order.flatMap((other) => definitionsIn(other.values))
    .some(({ value }) => partIn(value, key));
}

function partsOf(token: Token, set: TokenSet): Token[] {
  return (PARTS_OF[token.type] ?? [])
    .filter(({ key }) => hasPart(token, key, set))
    .map(({ key, property, type, absent }) => ({
      ...mapValues(token, (value) => {
        if (value.kind === 'composite' || value.kind === 'list')
          return partIn(value, key) ?? absent;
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
    }));
}

/** Adds a token for each part of a typography, since `font` cannot hold them all, and for the direction of a list of stops. */
export function withStyleParts(
  set: TokenSet,
  types: readonly TokenType[] = ['typography', 'gradient'],
): TokenSet {
  const tokens = [...set.tokens.values()].flatMap((token) => [
    token,
    ...(types.includes(token.type) ? partsOf(token, set) : []),
  ]);
  return {
    ...set,
    tokens: new Map(tokens.map((token) => [token.path, token])),
  };
}
