import { fallbackAdvice, fallbackMode } from './fallback-reason';
import type { Finding } from '../findings/finding';
import { tokenFinding } from './token-finding';
import { UNNAMED_MODE, type Token } from './token-set';

export interface ModeCoverage {
  fallback?: { reason: string; mode: string };
  findings: Finding[];
}

/** A token's valid fallback, or else a finding for each mode that it has no value in. */
export function modeCoverage(
  token: Token,
  modes: readonly string[],
  values: ReadonlyMap<string, unknown>,
  reason: string | undefined,
): ModeCoverage {
  const findings: Finding[] = [];
  if (reason !== undefined) {
    const named = fallbackMode(
      reason,
      modes.map((name) => ({ name })),
    );
    if (named && values.has(named.name))
      return { fallback: { reason, mode: named.name }, findings };
    const message = `The fallback of ${token.path} is ignored. ${fallbackAdvice([...values.keys()])}`;
    findings.push(
      tokenFinding(token, 'INVALID_FALLBACK_REASON', 'warning', message),
    );
  }
  const cause = `Tokens of "${token.collection}" lack a value in some modes.`;
  for (const mode of modes) {
    if (values.has(mode)) continue;
    const where = mode === UNNAMED_MODE ? '' : ` in ${mode}`;
    const message = `${token.path} has no value${where}. Figma shows a copy of another mode there; give it a value, or a fallback reason.`;
    findings.push({
      ...tokenFinding(token, 'MISSING_MODE_VALUES', 'warning', message),
      mode,
      cause,
    });
  }
  return { findings };
}
