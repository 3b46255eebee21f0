import {
  hasErrors,
  type Finding,
  type FindingCode,
} from '../../core/model/findings/finding';

export const EXIT = { fine: 0, errors: 1, badCall: 2 } as const;

const NOTHING_READ: readonly FindingCode[] = [
  'BAD_CALL',
  'NO_TOKENS',
  'UNKNOWN_BRAND',
  'UNREADABLE_INPUT',
];

export function exitCodeOf(findings: readonly Finding[]): number {
  if (findings.some(({ code }) => NOTHING_READ.includes(code))) {
    return EXIT.badCall;
  }
  return hasErrors(findings) ? EXIT.errors : EXIT.fine;
}
