/** Why a change made in Figma is not written into the token files, each with its meaning. */
export const EDIT_CODES = {
  FORMAT_NOT_EDITABLE: 'Only DTCG files are edited in place.',
  EDIT_REFUSED: 'The files cannot be edited to give exactly this change.',
} as const;
