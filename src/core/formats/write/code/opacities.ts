import type { Token, TokenSet } from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import { percentage } from './css-value';

/** The text of a token's number, or of a reference to it, as a percentage. */
function asPercentage(text: string, token: Token | undefined): string {
  if (token?.opacity?.scale !== 100) return percentage(text);
  return Number.isNaN(Number(text)) ? `calc(${text} * 1%)` : `${text}%`;
}

/** The text of a composed colour's opacity, as a percentage. */
export function shareText(
  opacity: TokenValue,
  text: string,
  { tokens }: TokenSet,
): string {
  const target =
    opacity.kind === 'alias' ? tokens.get(opacity.path) : undefined;
  return target?.opacity?.percentSign ? text : asPercentage(text, target);
}

/** The text of one of a token's own values, with a percent sign if the token takes one. */
export function signedText(
  token: Token,
  value: TokenValue,
  text: string,
  set: TokenSet,
): string {
  if (!token.opacity?.percentSign) return text;
  if (value.kind === 'alias') return shareText(value, text, set);
  return value.kind === 'number' ? asPercentage(text, token) : text;
}
