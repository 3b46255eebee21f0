import { strFromU8 } from 'fflate';
import * as z from 'zod/mini';
import type { Answer } from './fetch';
import { GitHubError, type GitHubErrorCode } from './github-error';

interface Attempt {
  token?: string;
  isWrite: boolean;
}

const reasonSchema = z.object({
  message: z.string(),
  errors: z.optional(
    z.array(
      z.union([z.string(), z.object({ message: z.optional(z.string()) })]),
    ),
  ),
});

const TO_WRITE =
  'Use an access token with write access to this repository’s contents and pull requests.';

/** Turns an HTTP error into advice. */
export function refusal(answer: Answer, attempt: Attempt): GitHubError {
  const reason = reasonIn(answer, attempt.token);
  const [code, advice] = isRateLimit(answer, reason)
    ? rateLimitAdvice(answer, attempt)
    : adviceFor(answer.status, reason, attempt);
  return new GitHubError(code, advice, answer.status);
}

function adviceFor(
  status: number,
  reason: string,
  { token, isWrite }: Attempt,
): [GitHubErrorCode, string] {
  const quote = reason ? ` GitHub says: “${reason}”` : '';
  if (status === 401) {
    return token
      ? [
          'BAD_TOKEN',
          'GitHub does not accept the access token. It may have expired. Enter a new one.',
        ]
      : ['TOKEN_NEEDED', 'GitHub asks for an access token. Enter one.'];
  }
  // GitHub answers 404 to a write that the token may not make.
  if (status === 403 || (status === 404 && isWrite)) {
    const advice = isWrite
      ? TO_WRITE
      : 'Use an access token that may read this repository’s contents and pull requests, approved by its organisation.';
    return ['FORBIDDEN', `Access was refused. ${advice}${quote}`];
  }
  if (status === 404) {
    const advice = token
      ? 'that the access token covers this repository'
      : 'enter an access token if it is private';
    return [
      'NOT_FOUND',
      `The repository was not found. Check the URL, and ${advice}.`,
    ];
  }
  if (status === 409 && /empty/i.test(reason)) {
    return [
      'EMPTY_REPOSITORY',
      'The repository is empty. Commit the token files to it first.',
    ];
  }
  if (status === 409) {
    return [
      'CONFLICT',
      `The repository is busy or has just changed. Refresh and try again.${quote}`,
    ];
  }
  if (status === 422 && /fast.forward|already exists/i.test(reason)) {
    return [
      'MOVED',
      'Someone else is changing the proposal. Refresh, then propose again.',
    ];
  }
  if (status >= 500) {
    return [
      'UNAVAILABLE',
      `GitHub has a problem (${status}). Try again in a few minutes.`,
    ];
  }
  return [
    'REJECTED',
    `The request was rejected (${status}). Ask the repository’s admin whether its rules allow branches under lockstep/.${quote}`,
  ];
}

function isRateLimit({ status, headers }: Answer, reason: string): boolean {
  if (status !== 403) return status === 429;
  return (
    headers.get('x-ratelimit-remaining') === '0' ||
    headers.get('retry-after') !== null ||
    /rate limit/i.test(reason)
  );
}

function rateLimitAdvice(
  answer: Answer,
  { token }: Attempt,
): [GitHubErrorCode, string] {
  const minutes = Math.max(1, Math.ceil(secondsToWait(answer) / 60));
  const wait = minutes === 1 ? 'a minute' : `${minutes} minutes`;
  const sooner = token ? '' : ', or enter an access token to raise the limit';
  return [
    'RATE_LIMITED',
    `GitHub’s limit on requests was reached. Try again in ${wait}${sooner}.`,
  ];
}

/** In GitHub's order: `retry-after`, then the hourly reset, else a minute. */
function secondsToWait({ headers }: Answer): number {
  const retryAfter = Number(headers.get('retry-after'));
  if (retryAfter > 0) return retryAfter;
  const reset = Number(headers.get('x-ratelimit-reset'));
  const isSpent = headers.get('x-ratelimit-remaining') === '0';
  return isSpent && reset > 0 ? reset - Date.now() / 1000 : 60;
}

function reasonIn({ bytes }: Answer, token: string | undefined): string {
  try {
    const parsed = reasonSchema.parse(JSON.parse(strFromU8(bytes)));
    const details = (parsed.errors ?? []).flatMap((error) =>
      typeof error === 'string' ? error : (error.message ?? []),
    );
    const reason = [parsed.message, ...details].join(': ');
    return (token ? reason.replaceAll(token, '…') : reason).slice(0, 300);
  } catch {
    return '';
  }
}
