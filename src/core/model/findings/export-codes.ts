/** Findings about exporting and writing tokens, each with its meaning. */
export const EXPORT_CODES = {
  DANGLING_ALIAS: 'An alias leads to a variable that is gone.',
  UNKNOWN_VALUE: 'A variable has a type or a value of an unknown shape.',
  REFERENCED_INCLUDED:
    'Variables of a collection that was not picked are exported, because others alias them.',
  NOT_WRITTEN: 'The format has no place for a token, a mode or a value.',
  IDENTIFIER_COLLISION: 'Two tokens would get one name in the format.',
  NO_BASE_LAYER: 'Base tokens were to be hidden, and none is known.',
  EXISTING_FILE_UNREADABLE:
    'The file to update cannot be read, so it is left alone.',
  APPROXIMATED: 'The format holds something only approximately.',
} as const;
