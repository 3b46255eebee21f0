import { groupPath } from '../../model/tokens/token-paths';
import {
  NUMERIC_TYPES,
  type Token,
  type TokenSet,
  type TokenType,
} from '../../model/tokens/token-set';

/**
 * Figma has one type for numbers, lengths and weights. Where no scope tells
 * which a new variable is, it is what most in its group are.
 */
export function typeAmongKin(
  { type, figma }: Token,
  segments: readonly string[],
  { tokens }: TokenSet,
): TokenType {
  const group = groupPath(segments);
  if (type !== 'number' || figma?.scopes || figma?.percent || group === '')
    return type;
  const kin = [...tokens.values()].filter(
    (other) =>
      NUMERIC_TYPES.includes(other.type) && groupPath(other.segments) === group,
  );
  const isUsual = (one: TokenType): boolean =>
    kin.filter((other) => other.type === one).length * 2 > kin.length;
  return NUMERIC_TYPES.find(isUsual) ?? type;
}
