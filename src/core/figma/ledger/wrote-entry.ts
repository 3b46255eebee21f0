import { unrecordedModes, type VariableCoverage } from './mode-states';
import type { VariableValues } from '../file/variable-value';
import type { LedgerEntry } from './records';

/** Records values written outside a sync, beside the base and without moving it. */
export function wroteEntry(
  old: LedgerEntry | undefined,
  values: VariableValues,
  coverage: VariableCoverage | undefined,
): LedgerEntry {
  const entry: LedgerEntry = { ...old, wrote: { ...old?.wrote, ...values } };
  entry.unrecorded = unrecordedModes(old, entry, coverage);
  return entry;
}
