/** Findings about how the command was called, each with its meaning. */
export const COMMAND_CODES = {
  BAD_CALL: 'An argument or option is wrong, or a file cannot be opened.',
} as const;
