import { useMemo } from 'preact/hooks';
import { groupByCause } from '../../core/model/findings/causes';
import type { Finding } from '../../core/model/findings/finding';

/** The number of entries that a list of these findings has. */
export function useCauseCount(findings: readonly Finding[]): number {
  return useMemo(() => groupByCause(findings).length, [findings]);
}
