import {
  placeOf,
  type Finding,
  type FindingCode,
  type Severity,
} from '../findings/finding';
import type { Definition, Token } from './token-set';

/** A finding about a token, placed at one of its definitions or else at the token. */
export function tokenFinding(
  token: Token,
  code: FindingCode,
  severity: Severity,
  message: string,
  definition?: Definition,
  cause?: string,
): Finding {
  const place = placeOf(definition?.source ?? token.source);
  return {
    code,
    severity,
    message,
    path: token.path,
    ...place,
    ...(cause && { cause }),
  };
}
