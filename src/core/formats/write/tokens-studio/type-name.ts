import {
  purposeOfScopes,
  purposesNamedIn,
  type Purpose,
} from '../../../model/tokens/purposes';
import type { Token, TokenType } from '../../../model/tokens/token-set';

const OF_LENGTHS: Partial<Record<Purpose, string>> = {
  lineHeight: 'lineHeights',
  radius: 'borderRadius',
  letterSpacing: 'letterSpacing',
  paragraphSpacing: 'paragraphSpacing',
  fontSize: 'fontSizes',
  spacing: 'spacing',
  borderWidth: 'borderWidth',
  size: 'sizing',
};

const OF_TYPES: Partial<Record<TokenType, string>> = {
  fontFamily: 'fontFamilies',
  fontWeight: 'fontWeights',
  shadow: 'boxShadow',
  string: 'text',
  unknown: 'other',
};

/** What Tokens Studio calls a token's type. It tells lengths apart by what they are for. */
export function studioTypeName(token: Token): string {
  const { type, segments, figma } = token;
  if (type === 'number' && (token.opacity || token.typedAsOpacity))
    return 'opacity';
  if (type !== 'dimension') return OF_TYPES[type] ?? type;
  const purpose =
    purposeOfScopes(figma?.scopes) ??
    segments
      .toReversed()
      .flatMap(purposesNamedIn)
      .find((one) => OF_LENGTHS[one]);
  return (purpose && OF_LENGTHS[purpose]) ?? type;
}
