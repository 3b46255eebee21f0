/** Findings about how the command was called, each with its meaning. */
export const COMMAND_CODES = {
  BAD_CALL: 'An argument or option is wrong, or a file cannot be opened.',
  TWO_WAY_COMPARISON:
    '`drift` has no ledger, so it cannot tell which side changed.',
  NOT_COMPARED:
    "`drift` cannot see Figma's side of something, such as a style.",
} as const;
