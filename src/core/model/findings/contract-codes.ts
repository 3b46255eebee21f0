/** Findings of the contract's rules and of `diff`, besides those that reading and pushing share. */
export const CONTRACT_CODES = {
  MODE_KEYS_DIFFER:
    "A token's modes are only partly those of the other tokens.",
  NAME_STYLE: 'A name is not lower case, or not separated by dots.',
  PLATFORM_NAME: 'A name mentions a platform.',
  LITERAL_OUTSIDE_BASE: 'An alias or component token holds a literal.',
  COMPONENT_SKIPS_ALIAS: 'A component token refers straight to a base token.',
  MAPPED_LAYER: 'A token stands between the alias and base layers.',
  REPEATED_LITERAL: "A literal repeats a base token's value.",
  DEPRECATED_REFERENCE: 'A token refers to a deprecated one.',
  NO_REPLACEMENT: 'A deprecation names no replacement.',
  BRAND_LACKS_TOKEN: 'A brand lacks a token that another has.',
  LOW_CONTRAST: 'A text colour on its background is below WCAG AA.',
  MISSING_DESCRIPTION: 'A token has no description.',
  UNUSED_BASE_TOKEN: 'No token refers to a base token.',
  NOT_DTCG: 'The `dtcg` preset is given a file of another format.',
  NOT_JUDGED: 'The `dtcg` preset leaves out a token file that is passed over.',
  INVALID_TOKEN_NAME: 'A name has a character that DTCG does not allow.',
  REMOVED_WITHOUT_DEPRECATION: 'A token is removed that was never deprecated.',
  BUMP_TOO_LARGE: 'The changes reach the level given to `--fail-on`.',
} as const;
