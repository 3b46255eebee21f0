/** Why a method failed, each code with its meaning. */
export const ERROR_CODES = {
  INVALID_PARAMS: 'The parameters do not fit the method.',
  UNKNOWN_METHOD: 'There is no method of that name.',
  COLLECTION_NOT_FOUND: 'No local collection has that id.',
  AMBIGUOUS_COLLECTION: 'Two collections have that name.',
  UNKNOWN_MODE: 'The collection has no mode of that name or id.',
  AMBIGUOUS_MODE: 'Two modes share the name; use a mode id.',
  INVALID_NAME: 'Figma would refuse the name.',
  INVALID_VALUE: 'A value does not fit the type, or an alias cannot be made.',
  TYPE_CONFLICT: 'The collection has a variable of that name and another type.',
  SAME_COLLECTION_NAME_DUPLICATE:
    'The collection has several variables of that name.',
  INVALID_IDEMPOTENCY_KEY: 'The key is not the one that the call gives.',
  STALE_VARIABLE_FINGERPRINT:
    'A call with a key found the variable with other values.',
  INVALID_FALLBACK_REASON:
    'The reason lacks "fallback to <mode>", or the policy takes none.',
  NODE_NOT_FOUND: 'No layer has that id.',
  VARIABLE_NOT_FOUND: 'No live variable has that id.',
  INVALID_BINDING:
    'The layer lacks the field or the paint, or the type does not fit.',
  MISSING_MODE_VALUES:
    'The variable has no value in a mode that the layer renders in.',
  BROKEN_ALIAS: "The variable's aliases lead to one that is gone.",
  FONT_UNAVAILABLE: 'A font that the binding needs cannot be loaded.',
  DAMAGED_RECORD:
    'A Lockstep record in the file is damaged or newer, and was left alone.',
  READ_ONLY: 'The file cannot be edited.',
  STALE_PLAN: 'The file changed after the preview was made.',
  MODE_LIMIT: "The file's Figma plan allows fewer modes; see `details.limit`.",
  TYPE_UNAVAILABLE: 'The file does not offer timing and easing variables.',
  CANCELLED: 'The user cancelled the work.',
  WRITE_FAILED: 'Figma refused a write.',
  PLUGIN_NOT_CONNECTED: 'No panel is paired with the MCP server.',
  PLUGIN_DISCONNECTED: 'The panel went away or fell silent during a call.',
  TOKENS_UNREADABLE: "The MCP server cannot read the repository's token files.",
  INTERNAL_ERROR: 'Something unforeseen went wrong.',
} as const;

export type ErrorCode = keyof typeof ERROR_CODES;

export interface ErrorDetails {
  /** After a failed write: whether all that was written is taken back, as read from the file. */
  restored?: boolean;
  /** How many of the things that were written keep an edit that someone made meanwhile. */
  edited?: number;
  /** How many modes the file's plan allows in a collection. */
  limit?: number;
  [key: string]: unknown;
}

export interface ErrorData {
  code: ErrorCode;
  message: string;
  details?: ErrorDetails;
}

export class MethodError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details?: ErrorDetails,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  // What Figma throws into the sandbox is not always an instance of Error.
  const message = (error as { message?: unknown } | null)?.message;
  return typeof message === 'string' ? message : String(error);
}

export function errorData(error: unknown): ErrorData {
  if (!(error instanceof MethodError)) {
    return { code: 'INTERNAL_ERROR', message: messageOf(error) };
  }
  const { code, message, details } = error;
  return details ? { code, message, details } : { code, message };
}
