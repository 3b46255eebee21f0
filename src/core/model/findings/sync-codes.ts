/** Findings about putting tokens into a Figma file, each with its meaning. */
export const SYNC_CODES = {
  BROKEN_REFERENCE: 'An alias names a token that nothing defines.',
  AMBIGUOUS_REFERENCE:
    'An alias fits several variables of the file or its libraries.',
  LIBRARY_NOT_LISTED: "Figma failed to list a library's variables.",
  ALIAS_CYCLE: 'Aliases lead back to where they began.',
  REFERENCE_TYPE: 'An alias points at a token of another type.',
  ALIAS_INLINED:
    "Two tokens alias each other in different modes, so one holds the other's value instead.",
  DEPENDS_ON_LEFT_OUT: 'The token aliases one that is not pushed.',
  NO_FIGMA_VALUE: 'The value means nothing in Figma, such as `50vh`.',
  UNREADABLE_TOKEN: 'The token could not be read; another finding says why.',
  COMPOSITE_NOT_PUSHED:
    'A composite token can be neither a style nor variables.',
  KEPT_AS_TEXT: 'A gradient that the file has as a string variable stays one.',
  PART_NOT_BOUND: 'No variable can drive a part of a composite.',
  FONT_NOT_INSTALLED: "A text style's font is not installed.",
  MOTION_LEFT_OUT: 'The file does not offer timing and easing variables.',
  GAMUT_MAPPED: "A colour is outside the document's colour profile.",
  VALUE_ADJUSTED:
    'Figma rounded or limited a value, such as a blur over 250. It counts as the value that was asked.',
  SCOPE_REFUSED: 'Figma would refuse a scope, so it is left out.',
  NAME_COLLISION: 'Two tokens would get one variable name.',
  NAME_TAKEN: 'Another variable has the name.',
  SAME_COLLECTION_NAME_DUPLICATE:
    'Several variables of one collection share a name.',
  MISSING_MODE_VALUES: 'A token has no value in some modes.',
  INVALID_FALLBACK_REASON:
    'A fallback reason does not name a mode that has a value.',
  MODE_NAME_SHORTENED: "A mode's name is over Figma's 40 characters.",
  EXTENSION_NOT_PUSHED: "An extended collection's overrides are not pushed.",
  MODES_NOT_PUSHED: "Modes are left out to fit the file's Figma plan.",
  MODE_DELETED_IN_FIGMA: 'A synced mode was deleted in Figma.',
  DEFAULT_MODE_DIFFERS:
    'Figma has another default mode, which plugins cannot change.',
  TOO_MANY_VARIABLES: "A collection would pass Figma's 5,000 variables.",
  COLLECTION_SPLIT:
    'A collection has more tokens than Figma allows in one, so it becomes several.',
  GROUP_NOT_KEPT:
    "The ledger has no room for a group's description and extensions.",
  INCOMPLETE_INPUT:
    'Part of the input is unreadable, so existing variables are not changed unasked.',
  TOKEN_TOO_LARGE: 'A token does not fit into one record of the ledger.',
  CONFLICT: 'The repo and Figma both changed something, differently.',
  OPEN_QUESTION:
    'It is not certain which source, collection or mode is meant, and the answer that loses nothing was taken.',
  EARLIER_READING:
    'The file was synced from another reading of the same files, and stays arranged that way.',
  READING_NOT_KEPT:
    'Corrections of how an input is read cannot be stored in the Figma file.',
  NEEDS_WHOLE_SOURCE:
    'A part of a source was pushed, and the rest may have a say in this token.',
  SHARED_FIGMA_ID: 'Several tokens carry one Figma id or key.',
  COLLECTION_REMOVED:
    'A synced collection is gone from the tokens; it is kept unless asked.',
  POSSIBLE_RENAME: 'A new token may be the new name of a vanished one.',
  VARIABLE_MERGED:
    'A synced token has become one mode of another; its variable keeps its last value.',
  TOKEN_REMOVED: 'A synced token is gone; its variable is kept unless asked.',
  STILL_REFERENCED: 'A variable is not removed, because another aliases it.',
  DAMAGED_RECORD: 'A Lockstep record in the file cannot be read.',
  NEWER_RECORD: 'A newer Lockstep wrote a record in the file.',
  UNREADABLE_VARIABLE: "Figma fails to give a variable's values.",
  MODE_LIMIT: "The file's Figma plan allows fewer modes than the tokens have.",
  PUSH_FAILED: 'Applying the plan failed; the message says what is left.',
} as const;
