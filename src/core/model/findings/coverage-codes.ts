/** Findings of the coverage audit, besides those that a push shares, each with its meaning. */
export const COVERAGE_CODES = {
  ALIAS_TO_MISSING: 'An alias leads to a variable that lacks a value.',
  FALLBACK_VALUE: "A mode shows another mode's value on purpose.",
  STALE_FALLBACK:
    'A fallback no longer shows the value of the mode it follows.',
  NAME_IN_SEVERAL_COLLECTIONS: 'Variables of several collections share a name.',
  DUPLICATE_MODE_NAME: 'Two modes of a collection share a name.',
} as const;
