/** Findings about the input files, each with its meaning. */
export const READING_CODES = {
  SYNTAX_ERROR: 'A file cannot be parsed.',
  UNREADABLE_INPUT:
    'A zip is damaged, or the input is past a limit of size or depth.',
  GARBLED_TEXT:
    'A file is in an encoding that cannot be told, or has a stray byte.',
  NO_TOKENS: 'The input holds no token.',
  ASSUMED:
    'The files leave a choice open, and Lockstep made it from their structure or names.',
  INVALID_CONFIG: 'lockstep.config.json has a wrong or unknown setting.',
  UNKNOWN_BRAND: 'The config has no brand of that name.',
  MISSING_SOURCE: 'A resolver or the config names something that is absent.',
  INVALID_RESOLVER: 'A resolver does not have the shape that DTCG gives it.',
  UNUSUAL_RESOLVER: 'A resolver has an unknown version, or uses a name twice.',
  SEVERAL_RESOLVERS: 'The input has several resolvers and none is chosen.',
  RIVAL_DEFINITIONS: 'Two files disagree on a token and nothing orders them.',
  FILE_OVERRIDDEN:
    'Other files override every token of a file, which may be a mode.',
  DUPLICATE_KEY: 'A key or a token path is written twice in one file.',
  UNKNOWN_KEY: 'A key has no meaning where it stands, so it is not used.',
  INVALID_PROPERTY: 'A property such as $description has the wrong form.',
  INVALID_EXTENDS: 'A group extends something that is not a group, or itself.',
  TOKEN_INSIDE_TOKEN: 'A token holds other tokens, which only a group may.',
  MISSING_TOKEN_VALUE: 'Something that looks like a token has no $value.',
  UNREADABLE_VALUE: 'A value does not fit its type or cannot be computed.',
  MISSING_PART: 'A composite value lacks a part that DTCG requires.',
  UNKNOWN_TYPE: 'A $type is not one that Lockstep reads.',
  MISSING_TYPE: 'A token has no $type and its value does not show one.',
  IMPLAUSIBLE_VALUE:
    'A value is valid but hardly meant, such as a line height of 24 times the font size.',
  INFERRED_TYPE: 'A token has no $type, so its value decided it.',
  INEXACT_REFERENCE:
    'A reference differs from its token in capitals or separators.',
  TYPE_VARIES: 'A token has different types in different modes.',
  UNMATCHED_THEME: 'Values are given for a theme that no context matches.',
  INVALID_FIGMA_EXPORT:
    'An export from Figma is an error response, or a part of it has the wrong form.',
  ALIAS_NOT_EXPORTED:
    'An alias leads out of the exported files, so its plain value is kept.',
  ALIAS_VALUE_DIFFERS:
    'An alias was exported with a value that its target does not have.',
  UNREAD_FILE:
    'A file has values such as tokens have, in no format that was recognised.',
  MIXED_FORMATS:
    'A file repeats the tokens in another format, and is not read.',
} as const;
