import type { LocalCollection } from './file-index';
import type { Finding } from '../../model/findings/finding';
import { isNewer } from './read-ledger';

/** Says so when a collection's ledger could not be read in full. */
export function ledgerFindings({ name, ledger }: LocalCollection): Finding[] {
  if (isNewer(ledger)) {
    const message = `A newer Lockstep synced "${name}". Update the plugin; this version does not write to that collection.`;
    return [{ code: 'NEWER_RECORD', severity: 'error', message }];
  }
  if (ledger.faults.size === 0) return [];
  const keys = [...ledger.faults.keys()].join(', ');
  const message = `Part of the sync record of "${name}" is damaged (${keys}). Differences that it would have explained count as conflicts, and it is left as it is unless you have it replaced.`;
  return [{ code: 'DAMAGED_RECORD', severity: 'warning', message }];
}
