/** Findings about Tokens Studio files, each with its meaning. */
export const TOKENS_STUDIO_CODES = {
  SET_IN_NO_THEME: 'No theme uses a token set.',
  SET_OVERRIDDEN: 'Another token set replaces some tokens of this one.',
  STALE_SET_ORDER: 'tokenSetOrder does not list every set that themes use.',
  VALUE_NOT_KEPT:
    'A Tokens Studio value, or a part of one, has no place in a variable or style.',
} as const;
