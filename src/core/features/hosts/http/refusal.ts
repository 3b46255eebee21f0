import { strFromU8 } from 'fflate';
import type { Answer } from './fetch';
import { HostError, type HostErrorCode } from '../host-error';
import { hostWords, publicServerAt, type Server } from '../server';
import { SCOPES } from '../token-advice';

interface Attempt {
  server: Server;
  token?: string;
  isWrite: boolean;
}

/** Turns an HTTP error into advice. */
export function refusal(answer: Answer, attempt: Attempt): HostError {
  const { status } = answer;
  const reason = reasonIn(answer, attempt.token);
  const [code, advice] = isRateLimit(answer, reason)
    ? rateLimitAdvice(answer, attempt)
    : adviceFor(status, reason, attempt);
  return new HostError(code, advice, { status, reason });
}

/** A browser does not tell a network's failure from a server that shuts plugins out. */
export function unreachable(origin: string): HostError {
  const server = publicServerAt(origin);
  return new HostError(
    'OFFLINE',
    server
      ? `${hostWords({ server }).name} cannot be reached. Check your connection and try again.`
      : `${origin} cannot be reached, or does not let plugins in. Check your connection and any VPN. On Gitea or Forgejo, an admin has to set ENABLED = true under [cors].`,
  );
}

function adviceFor(
  status: number,
  reason: string,
  { server, token, isWrite }: Attempt,
): [HostErrorCode, string] {
  const { name } = hostWords({ server });
  const quote = reason ? ` ${name} says: “${reason}”` : '';
  if (status < 400) {
    return [
      'REDIRECTED',
      `${name} points to another address, which Lockstep does not follow. If the repository has moved, paste its new URL.`,
    ];
  }
  if (status === 401 && token) {
    return [
      'BAD_TOKEN',
      `${name} does not accept the access token. It may have expired. Enter a new one.`,
    ];
  }
  if (status === 401 || (status === 403 && !token)) {
    return ['TOKEN_NEEDED', `${name} asks for an access token. Enter one.`];
  }
  // GitHub answers 404 to a write that the token may not make.
  if (status === 403 || (status === 404 && isWrite)) {
    const scopes = SCOPES[server.kind][isWrite ? 'write' : 'read'];
    return [
      'FORBIDDEN',
      `Access was refused. Use an access token that covers this repository, with ${scopes}.${quote}`,
    ];
  }
  if (status === 404) {
    return [
      'NOT_FOUND',
      token
        ? 'The repository was not found. Check the URL, and that the access token covers this repository.'
        : 'The repository is private or was not found. Enter an access token, or check the URL.',
    ];
  }
  if (status === 409) {
    return [
      'CONFLICT',
      `The repository is busy or has just changed. Refresh and try again.${quote}`,
    ];
  }
  if (status >= 500) {
    return [
      'UNAVAILABLE',
      `${name} has a problem (${status}). Try again in a few minutes.`,
    ];
  }
  const advice = isWrite
    ? 'Ask the repository’s admin whether its rules allow this on branches under lockstep/.'
    : 'Check the URL.';
  return ['REJECTED', `The request was rejected. ${advice}${quote}`];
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
  { server, token }: Attempt,
): [HostErrorCode, string] {
  const minutes = Math.max(1, Math.ceil(secondsToWait(answer) / 60));
  const wait = minutes === 1 ? 'a minute' : `${minutes} minutes`;
  const sooner = token ? '' : ', or enter an access token to raise the limit';
  return [
    'RATE_LIMITED',
    `The limit on requests to ${hostWords({ server }).name} was reached. Try again in ${wait}${sooner}.`,
  ];
}

/** By `retry-after`, then the hourly reset, else a minute. */
function secondsToWait({ headers }: Answer): number {
  const retryAfter = Number(headers.get('retry-after'));
  if (retryAfter > 0) return retryAfter;
  const reset = Number(headers.get('x-ratelimit-reset'));
  const isSpent = headers.get('x-ratelimit-remaining') === '0';
  return isSpent && reset > 0 ? reset - Date.now() / 1000 : 60;
}

function reasonIn({ bytes }: Answer, token: string | undefined): string {
  try {
    const { message, error, errors } = JSON.parse(strFromU8(bytes)) as Said;
    const details = Array.isArray(errors) ? errors.map(detailOf) : [];
    const reason = [message, error, ...details].flatMap(textsIn).join(': ');
    return (token ? reason.replaceAll(token, '…') : reason).slice(0, 300);
  } catch {
    return '';
  }
}

type Said = Record<string, unknown>;

function detailOf(error: unknown): unknown {
  return typeof error === 'string' ? error : (error as Said | null)?.message;
}

/** GitLab's message is a text, a list, or lists by field. */
function textsIn(said: unknown): string[] {
  if (typeof said === 'string') return said ? [said] : [];
  return said && typeof said === 'object'
    ? Object.values(said).flatMap(textsIn)
    : [];
}
