/** Findings about the input files, each with its meaning. */
export const READING_CODES = {
  SYNTAX_ERROR: 'A file cannot be parsed.',
} as const;
