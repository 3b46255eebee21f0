import type { Rule } from './rule';

/** No key or token is defined twice with nothing to order the two. */
export const duplicateKeys: Rule = {
  level: 'error',
  codes: ['DUPLICATE_KEY', 'RIVAL_DEFINITIONS'],
};
