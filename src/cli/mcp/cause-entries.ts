import { groupByCause, NEXT_PLACES } from '../../core/model/findings/causes';
import type { Finding } from '../../core/model/findings/finding';

interface CauseEntry extends Finding {
  count?: number;
  also_at?: Pick<Finding, 'path' | 'file' | 'line' | 'column'>[];
}

/** Each cause as its first finding. One that repeats has its count and next places. */
export function causeEntries(all: readonly Finding[]): CauseEntry[] {
  return groupByCause(all).map(({ first, findings }) => {
    if (findings.length === 1) return first;
    const next = findings
      .slice(1, 1 + NEXT_PLACES)
      .map(({ path, file, line, column }) => ({ path, file, line, column }));
    return { ...first, count: findings.length, also_at: next };
  });
}
