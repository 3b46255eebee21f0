import { brokenReferences } from '../../../model/tokens/broken-reference';
import type { Rule } from './rule';

/** Every reference names a token. */
export const brokenReference: Rule = {
  level: 'error',
  codes: ['BROKEN_REFERENCE', 'DANGLING_ALIAS', 'ALIAS_NOT_EXPORTED'],
  check({ set, references }) {
    const report = brokenReferences(set.tokens, set.origin?.absentPackage);
    return references
      .filter(({ target }) => !target)
      .map(({ token, definition, path }) => report(token, definition, path));
  },
};
