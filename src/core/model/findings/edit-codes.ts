/** Why a change made in Figma is not written into the token files, each with its meaning. */
export const EDIT_CODES = {
  FORMAT_NOT_EDITABLE: 'Changes cannot be written into files of this format.',
  EDIT_REFUSED: 'The files cannot be edited to give exactly this change.',
} as const;
