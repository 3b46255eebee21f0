import type { Reading } from '../../formats/read/read-tokens';
import { partsFor } from '../edit/intent/source-parts';
import type { TokenEdit } from '../edit/text/token-edit';
import { formatNotEditable, whyNotEditable } from '../edit/why-not-editable';
import type { Drift, DriftRow } from './drift';

/** An edit that would go to the same files as the row's own. */
function editLike(
  { subject, name, collection, planRow }: DriftRow,
  { tokens }: Reading,
): TokenEdit {
  if (subject !== 'token')
    return { kind: 'rename-collection', collection, name };
  const segments = (planRow?.path ?? name).split(/[./]/);
  const path = segments.join('.');
  if (tokens.tokens.has(path)) return { kind: 'remove', path };
  return {
    kind: 'add',
    token: { path, segments, collection, type: 'unknown', values: new Map() },
  };
}

/** The drift, with no offer to propose a row whose files cannot be written to. */
export function withUnwritableRows(drift: Drift, reading: Reading): Drift {
  const whole = whyNotEditable(reading);
  if (!whole && reading.parts.every(({ writable }) => writable)) return drift;
  const obstacleTo = (row: DriftRow): string | undefined => {
    const fixed = partsFor(reading, editLike(row, reading)).find(
      ({ writable }) => !writable,
    );
    return fixed && formatNotEditable(fixed.label);
  };
  const rows = drift.rows.map((row) => {
    const unwritable = row.canPropose && (whole ?? obstacleTo(row));
    return unwritable ? { ...row, canPropose: false, unwritable } : row;
  });
  return { ...drift, rows };
}
