/** Findings about Markdown and CSS files, each with its meaning. */
export const TEXT_FORMAT_CODES = {} as const;
