export type GitHubErrorCode =
  | 'BAD_LOCATION'
  | 'BAD_TOKEN'
  | 'TOKEN_NEEDED'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'BRANCH_NOT_FOUND'
  | 'FOLDER_NOT_FOUND'
  | 'EMPTY_REPOSITORY'
  | 'TOO_LARGE'
  | 'RATE_LIMITED'
  | 'OFFLINE'
  | 'TIMEOUT'
  | 'UNAVAILABLE'
  | 'CONFLICT'
  | 'REJECTED'
  | 'MOVED'
  | 'NO_CHANGES'
  | 'BAD_PATH';

/** Its message is for the designer, and says what to do. */
export class GitHubError extends Error {
  override readonly name = 'GitHubError';

  constructor(
    readonly code: GitHubErrorCode,
    message: string,
    /** The HTTP status, if GitHub refused a request. */
    readonly status?: number,
  ) {
    super(message);
  }
}
