/** What a public method may warn of, each code with its meaning. */
export const WARNING_CODES = {
  NAME_EXISTS_OUTSIDE_TARGET_COLLECTION:
    'Another collection has a variable of that name and type.',
  MISSING_MODE_VALUES: 'Some modes have no value of their own.',
  OVERWROTE_FIGMA_EDIT: 'A value that Lockstep did not write was replaced.',
  VALUE_ADJUSTED: 'Figma rounded or limited a value that it was given.',
  FALLBACK_BINDING:
    'The layer renders in a mode where the variable falls back.',
  STYLE_DETACHED: "The layer's paints came from a style, and no longer do.",
  BINDING_UNSEEN: 'The binding has no effect until the frame has auto layout.',
  DEFAULT_MODE_DIFFERS:
    'The collection has another default mode, which plugins cannot change.',
  PARTIAL_REPORT: 'The MCP server has given one page of a long report.',
} as const;

export interface Warning {
  code: keyof typeof WARNING_CODES;
  message: string;
  [detail: string]: unknown;
}
