/** Findings about Markdown and CSS files, each with its meaning. */
export const TEXT_FORMAT_CODES = {
  REM_BASE_ASSUMED:
    "A style sheet sets the root's font size, which decides how many pixels a rem is.",
  SCOPED_PROPERTY:
    'A custom property holds only under a selector or query that is no mode.',
  BROWSER_VALUE: 'Only a browser can work out a value, such as clamp().',
  READ_FROM_PROSE:
    'A DESIGN.md has no tokens in front matter, so its lists and tables are read.',
  UNCLEAR_PROSE: 'A line of Markdown looks like a token but has no one value.',
  LOOSE_FRONT_MATTER:
    'A text field of the front matter is not valid YAML; the tokens are read.',
  NEEDS_RUNNING:
    'A value or a group in code can only be known by running the code, which Lockstep never does.',
  UNREAD_CODE:
    'A file of code looks like tokens, and some or all of them cannot be read.',
} as const;
