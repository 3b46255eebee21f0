import type { DriftRow } from '../../../core/features/drift/drift';

/** The two ways to end a difference. */
export interface Settle {
  /** Absent in a view-only file. */
  take?(rows: readonly DriftRow[]): void;
  propose(rows: readonly DriftRow[]): void;
}

export function isProposable(row: DriftRow): boolean {
  return row.canPropose && !row.proposed;
}
