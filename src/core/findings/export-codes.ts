/** Findings about exporting and writing tokens, each with its meaning. */
export const EXPORT_CODES = {
  DANGLING_ALIAS: 'An alias leads to a variable that is gone.',
  UNKNOWN_VALUE: 'A variable has a type or a value of an unknown shape.',
  REFERENCED_INCLUDED:
    'Variables of a collection that was not picked are exported, because others alias them.',
  NOT_WRITTEN: 'The format has no place for a token, a mode or a value.',
  APPROXIMATED: 'The format holds something only approximately.',
} as const;
