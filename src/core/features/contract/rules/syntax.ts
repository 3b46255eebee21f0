import type { Rule } from './rule';

/** Every file parses. */
export const syntax: Rule = {
  level: 'error',
  codes: ['SYNTAX_ERROR'],
};
