import type { Place } from '../data/place';
import type { FINDING_MEANINGS } from './meanings';

export type FindingCode = keyof typeof FINDING_MEANINGS;

export type Severity = 'error' | 'warning' | 'info';

export type { Place };

export interface Finding extends Partial<Place> {
  code: FindingCode;
  severity: Severity;
  /** What is wrong and what to do. */
  message: string;
  /** The token's dotted path. */
  path?: string;
  mode?: string;
  /**
   * A sentence that is the same for all findings of one cause. Without it,
   * those that differ only in their token and place count as one.
   */
  cause?: string;
  /** The path that a value is computed from, and that nothing defines. */
  missing?: string;
  /** The contract rule whose level gave the severity. */
  rule?: string;
  /** The key of the config that decides what was assumed. */
  setting?: string;
}

/** Only the fields of a place that belong in a finding. */
export function placeOf(source: Place | undefined): Partial<Place> {
  if (!source) return {};
  return { file: source.file, line: source.line, column: source.column };
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some((finding) => finding.severity === 'error');
}

/** Each message once. */
export function distinctFindings(findings: readonly Finding[]): Finding[] {
  return [
    ...new Map(findings.map((finding) => [finding.message, finding])).values(),
  ];
}
