import { replacementOf } from '../../../model/tokens/deprecation';
import { tokenFinding } from '../../../model/tokens/token-finding';
import type { Rule } from './rule';

/** A deprecated token names its replacement, or is an alias to it. */
export const deprecationReplacement: Rule = {
  level: 'warning',
  codes: ['NO_REPLACEMENT'],
  *check({ set, tokens }) {
    for (const token of tokens) {
      if (!token.deprecated || replacementOf(token, set)) continue;
      const message = `${token.path} is deprecated and names no token to use instead. Put that token's path in "$deprecated".`;
      yield tokenFinding(token, 'NO_REPLACEMENT', 'warning', message);
    }
  },
};
