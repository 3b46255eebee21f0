import type { Rule } from './rule';

/** Each value fits its type, which is the same in every mode. */
export const valueType: Rule = {
  level: 'error',
  codes: ['UNREADABLE_VALUE', 'TYPE_VARIES'],
};
