/** The readers, as the config's `formats` names them. */
export const FORMAT_NAMES = [
  'figma',
  'material-theme',
  'theo',
  'tokens-studio',
  'dtcg',
  'style-dictionary',
  'plain-json',
  'code',
  'sass',
  'markdown',
  'css',
] as const;

export type ReaderId = (typeof FORMAT_NAMES)[number];
