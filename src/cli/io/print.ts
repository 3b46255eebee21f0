import { groupBy } from '../../core/model/data/group-by';
import type { Finding, Severity } from '../../core/model/findings/finding';

const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];
const SHOWN_PER_CODE = 5;

/** Users' text must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, '\ufffd');
}

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(data: object): void {
  process.stdout.write(`${JSON.stringify(data, null, 2)}\n`);
}

export function findingLine(finding: Finding): string {
  const { file, line, column, severity, code, message } = finding;
  const place = [file, line, column].filter((part) => part !== undefined);
  const prefix = place.length > 0 ? `${place.join(':')}: ` : '';
  return `${prefix}${severity} ${code}: ${message}`;
}

/** Errors first. Of a finding that repeats, only the first few are shown. */
export function printFindings(
  findings: readonly Finding[],
  detailOf?: (finding: Finding) => string | undefined,
): void {
  for (const severity of SEVERITIES) {
    const ofSeverity = findings.filter((each) => each.severity === severity);
    for (const [code, group] of groupBy(ofSeverity, (each) => each.code)) {
      for (const finding of group.slice(0, SHOWN_PER_CODE)) {
        print(
          [findingLine(finding), detailOf?.(finding) ?? []].flat().join('\n'),
        );
      }
      const more = group.length - SHOWN_PER_CODE;
      if (more > 0)
        print(`  …and ${more} more ${code}; --json lists them all.`);
    }
  }
}
