import { tokenFinding } from '../../../model/tokens/token-finding';
import type { Rule } from './rule';

/** Every token has a description. */
export const description: Rule = {
  level: 'off',
  codes: ['MISSING_DESCRIPTION'],
  check: ({ tokens }) =>
    tokens
      .filter((token) => !token.description?.trim())
      .map((token) =>
        tokenFinding(
          token,
          'MISSING_DESCRIPTION',
          'warning',
          `${token.path} has no description. Say what it is for.`,
        ),
      ),
};
