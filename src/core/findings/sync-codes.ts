/** Findings about putting tokens into a Figma file, each with its meaning. */
export const SYNC_CODES = {} as const;
