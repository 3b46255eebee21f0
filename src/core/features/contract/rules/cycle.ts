import { aliasLoops } from '../../../model/tokens/alias-loops';
import type { Rule } from './rule';

/** No references form a loop, in any combination of modes. */
export const cycle: Rule = {
  level: 'error',
  codes: ['ALIAS_CYCLE'],
  // Each token on a loop has the same message, and one is enough.
  check: ({ set }) =>
    new Map(
      aliasLoops(set.tokens)
        .reverse()
        .map((finding) => [finding.message, finding]),
    ).values(),
};
