import type { Finding } from '../findings/finding';
import { count, LIMITS } from '../read/limits';
import { combinationCount } from '../tokens/mode-combinations';
import { tokenFinding } from '../tokens/token-finding';
import type { Token, TokenCollection } from '../tokens/token-set';

/** For output that spells out every combination of the collections behind a token. */
export function tooManyCombinations(
  token: Token,
  behind: readonly TokenCollection[],
): Finding | undefined {
  if (combinationCount(behind) <= LIMITS.combinations) return undefined;
  const message = `The values of ${token.path} by mode are not written: through its aliases it depends on more than ${count(LIMITS.combinations)} combinations of modes, which is the limit. Write CSS or DTCG with the base tokens, which keep aliases.`;
  return tokenFinding(token, 'NOT_WRITTEN', 'warning', message);
}
