/** The readers, as the config's `formats` names them. */
export const FORMAT_NAMES = [
  'figma',
  'material-theme',
  'theo',
  'tokens-studio',
  'dtcg',
  'style-dictionary',
  'plain-json',
  'markdown',
  'css',
] as const;

export type ReaderId = (typeof FORMAT_NAMES)[number];
