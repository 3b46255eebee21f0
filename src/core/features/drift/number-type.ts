import type { Token, TokenSet, TokenType } from '../../model/tokens/token-set';

const NUMERIC: readonly TokenType[] = ['number', 'dimension', 'fontWeight'];

const groupOf = (segments: readonly string[]): string =>
  segments.slice(0, -1).join('.');

/**
 * Figma has one type for numbers, lengths and weights. Where no scope tells
 * which a new variable is, it is what most in its group are.
 */
export function typeAmongKin(
  { type, figma }: Token,
  segments: readonly string[],
  { tokens }: TokenSet,
): TokenType {
  const group = groupOf(segments);
  if (type !== 'number' || figma?.scopes || figma?.percent || group === '')
    return type;
  const kin = [...tokens.values()].filter(
    (other) =>
      NUMERIC.includes(other.type) && groupOf(other.segments) === group,
  );
  const isUsual = (one: TokenType): boolean =>
    kin.filter((other) => other.type === one).length * 2 > kin.length;
  return NUMERIC.find(isUsual) ?? type;
}
