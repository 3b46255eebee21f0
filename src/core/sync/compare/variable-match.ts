import type { LocalCollection } from '../../figma/ledger/file-index';
import type { SnapshotVariable } from '../../figma/file/snapshot';
import type { Finding } from '../../model/findings/finding';
import type { DesiredVariable } from '../desired/layout';
import type { LedgerEntry } from '../../figma/ledger/records';
import type { CollectionMatch } from './match-collections';

/** What the file knows under one variable id: a variable, a ledger entry, or both. */
export interface Counterpart {
  id: string;
  collection: LocalCollection;
  /** Absent once it is deleted in Figma. */
  variable?: SnapshotVariable;
  entry?: LedgerEntry;
}

export type LiveCounterpart = Counterpart & { variable: SnapshotVariable };

export function isLive(
  counterpart: Counterpart | undefined,
): counterpart is LiveCounterpart {
  return counterpart?.variable !== undefined;
}

export interface VariableMatch {
  desired: DesiredVariable;
  home: CollectionMatch;
  /** Its variable in the home collection. */
  current?: LiveCounterpart;
  /** Its synced variable, which was deleted in Figma. */
  deleted?: Counterpart;
  /** Its variable in the collection that it leaves. */
  previous?: LiveCounterpart;
  /** The variable that has its path or name, and another type. */
  retyped?: LiveCounterpart;
  candidates?: RenameCandidate[];
  /** Why no variable can be chosen. */
  problem?: Finding;
}

export function isUnmatched(match: VariableMatch): boolean {
  const { current, deleted, previous, retyped, problem } = match;
  return !(current ?? deleted ?? previous ?? retyped ?? problem);
}

export interface RenameCandidate {
  variableId: string;
  name: string;
}
