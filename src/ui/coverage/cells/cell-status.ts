import type { AuditCell } from '../../../core/audit/coverage/audit';
import type { Tone } from '../../values/tag';

export interface CellStatus {
  word: string;
  tone: Tone;
}

const STATES: Record<AuditCell['state'], CellStatus> = {
  explicit: { word: 'Set', tone: 'success' },
  fallback: { word: 'Fallback', tone: 'info' },
  missing: { word: 'Missing', tone: 'error' },
  unconfirmed: { word: 'Unconfirmed', tone: 'plain' },
};

export function cellStatus(cell: AuditCell): CellStatus {
  if (cell.broken) return { word: 'Broken alias', tone: 'error' };
  if (cell.stale) return { word: 'Stale fallback', tone: 'warning' };
  const status = STATES[cell.state];
  if (cell.state === cell.ownState) return status;
  return { ...status, word: `${status.word} via alias` };
}

export function isSettled(cell: AuditCell): boolean {
  return cell.state === 'explicit' && !cell.broken;
}
