import type { DriftRow } from '../../../core/features/drift/drift';

/** The two ways to end a difference. */
export interface Settle {
  /** Absent in a view-only file. */
  take?(rows: readonly DriftRow[]): void;
  takeFromPull?(row: DriftRow): void;
  propose(rows: readonly DriftRow[]): void;
}

/** Proposing it would undo what someone else did in the pull request. */
export function isReviewed({ inPull }: DriftRow): boolean {
  return inPull?.state === 'reviewed';
}

export function isProposable(row: DriftRow): boolean {
  return row.canPropose && !row.proposed;
}
