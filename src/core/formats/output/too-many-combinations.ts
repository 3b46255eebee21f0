import type { Finding } from '../../model/findings/finding';
import { count, LIMITS } from '../../model/data/limits';
import { combinationCount } from '../../model/tokens/mode-combinations';
import { tokenFinding } from '../../model/tokens/token-finding';
import type { Token, TokenCollection } from '../../model/tokens/token-set';

/** For output that spells out every combination of the collections behind a token. */
export function tooManyCombinations(
  token: Token,
  behind: readonly TokenCollection[],
): Finding | undefined {
  if (combinationCount(behind) <= LIMITS.combinations) return undefined;
  const message = `The values of ${token.path} by mode are not written: through its aliases it depends on more than ${count(LIMITS.combinations)} combinations of modes, which is the limit. Write CSS or DTCG with the base tokens, which keep aliases.`;
  return tokenFinding(token, 'NOT_WRITTEN', 'warning', message);
}
