/** Findings about Tokens Studio files, each with its meaning. */
export const TOKENS_STUDIO_CODES = {} as const;
