import {
  placeOf,
  type Finding,
  type FindingCode,
  type Place,
  type Severity,
} from '../../model/findings/finding';
import type { LimitFault } from '../../model/data/limits';

/** Collects the findings of one reading. */
export class Report {
  readonly findings: Finding[] = [];
  /** Tokens may exist that the reading does not hold. */
  incomplete = false;
  /** A value is read once for each context, but its fault is told once. */
  private readonly told = new Set<string>();

  warning(
    code: FindingCode,
    message: string,
    position?: Place,
    path?: string,
    cause?: string,
  ): void {
    this.tell('warning', code, message, position, path, cause);
  }

  error(
    code: FindingCode,
    message: string,
    position?: Place,
    path?: string,
    cause?: string,
  ): void {
    this.tell('error', code, message, position, path, cause);
  }

  /** An error that may hide tokens, whose absence then proves nothing. */
  loss(
    code: FindingCode,
    message: string,
    position?: Place,
    path?: string,
    cause?: string,
  ): void {
    this.incomplete = true;
    this.error(code, message, position, path, cause);
  }

  refusal({ message, position, path }: LimitFault): void {
    this.loss('UNREADABLE_INPUT', message, position, path);
  }

  /** Takes over the findings of a part of the reading. */
  absorb({ findings, incomplete }: Report): void {
    for (const finding of findings) this.add(finding);
    this.incomplete ||= incomplete;
  }

  add(finding: Finding): void {
    const key = JSON.stringify(finding);
    if (this.told.has(key)) return;
    this.told.add(key);
    this.findings.push(finding);
  }

  private tell(
    severity: Severity,
    code: FindingCode,
    message: string,
    position: Place | undefined,
    path: string | undefined,
    cause: string | undefined,
  ): void {
    const finding: Finding = { code, severity, message, ...placeOf(position) };
    if (path !== undefined) finding.path = path;
    if (cause !== undefined) finding.cause = cause;
    this.add(finding);
  }
}

export function startOf(file: string): Place {
  return { file, line: 1, column: 1 };
}

export function placeIn(file: string, text: string, index: number): Place {
  const lines = text.slice(0, index).split('\n');
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** "1 token", "2 tokens". */
export function tokenCount(count: number): string {
  return count === 1 ? '1 token' : `${count} tokens`;
}
