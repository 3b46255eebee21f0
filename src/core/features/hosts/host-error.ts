export type HostErrorCode =
  | 'BAD_LOCATION'
  | 'HOST_NOT_ALLOWED'
  | 'UNKNOWN_HOST'
  | 'BAD_TOKEN'
  | 'TOKEN_NEEDED'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'REDIRECTED'
  | 'BRANCH_NOT_FOUND'
  | 'EMPTY_REPOSITORY'
  | 'TOO_LARGE'
  | 'RATE_LIMITED'
  | 'OFFLINE'
  | 'TIMEOUT'
  | 'UNAVAILABLE'
  | 'CONFLICT'
  | 'REJECTED'
  | 'MOVED'
  | 'CANNOT_CATCH_UP'
  | 'NO_CHANGES'
  | 'BAD_PATH';

/** What a host answered when it refused a request. */
export interface Refused {
  status: number;
  /** In the host's words. It may be empty. */
  reason: string;
}

/** Its message is for the designer, and says what to do. */
export class HostError extends Error {
  override readonly name = 'HostError';

  constructor(
    readonly code: HostErrorCode,
    message: string,
    readonly refused?: Refused,
  ) {
    super(message);
  }
}

/** For `catch`: gives a value in place of a refusal with this status. */
export function ifRefused<T>(status: number, value: T): (error: unknown) => T {
  return (error) => {
    if (refusedIn(error)?.status === status) return value;
    throw error;
  };
}

/** Undefined unless the error is a host's answer. */
export function refusedIn(error: unknown): Refused | undefined {
  return error instanceof HostError ? error.refused : undefined;
}
