import { groupBy } from '../../core/model/data/group-by';
import type { Finding, Severity } from '../../core/model/findings/finding';
import { FINDING_MEANINGS } from '../../core/model/findings/meanings';
import { countOf } from '../wording/count-of';

export interface FindingGroup {
  key: string;
  /** Stands for the group's severity and code. */
  first: Finding;
  title: string;
  findings: Finding[];
}

const RANKS: Record<Severity, number> = { error: 0, warning: 1, info: 2 };

/** Missing values are counted mode by mode, as a designer would fix them. */
function missingMode({ code, mode }: Finding): string | undefined {
  return code === 'MISSING_MODE_VALUES' ? mode : undefined;
}

function titleOf(first: Finding, count: number): string {
  if (count === 1) return first.message;
  const mode = missingMode(first);
  if (!mode) return FINDING_MEANINGS[first.code];
  return `${countOf(count, 'token')} have no ${mode} value.`;
}

/** One group for each kind of finding, errors first. */
export function groupFindings(findings: readonly Finding[]): FindingGroup[] {
  const kinds = groupBy(findings, (finding) =>
    [finding.severity, finding.code, missingMode(finding)].join(' '),
  );
  const groups = [...kinds].flatMap(([key, members]) => {
    const [first] = members;
    if (!first) return [];
    const title = titleOf(first, members.length);
    return [{ key, first, title, findings: members }];
  });
  return groups.sort(
    (a, b) => RANKS[a.first.severity] - RANKS[b.first.severity],
  );
}
