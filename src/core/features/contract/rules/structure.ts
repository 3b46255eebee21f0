import type { Rule } from './rule';

/** Tokens, groups and resolvers have the form that their format gives them. */
export const structure: Rule = {
  level: 'error',
  codes: [
    'MISSING_TOKEN_VALUE',
    'MISSING_TYPE',
    'INVALID_PROPERTY',
    'INVALID_EXTENDS',
    'INVALID_RESOLVER',
    'MISSING_SOURCE',
  ],
};
