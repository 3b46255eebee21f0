import type { ValueGraph } from '../../figma/file/value-graph';
import type { VariableValue } from '../../figma/file/variable-value';
import type { Finding } from '../../model/findings/finding';
import type { ModeState } from '../../figma/ledger/mode-states';

/** One variable in one mode. */
export interface CellAddress {
  variableId: string;
  modeId: string;
}

export interface AuditCell {
  modeId: string;
  /** What Figma shows. Absent if the mode has no key at all. */
  value?: VariableValue;
  /** Aliases are followed: a value that leads to a missing one is missing too. */
  state: ModeState;
  /** The state by the variable's own value alone. */
  ownState: ModeState;
  /** The alias leads to a variable that is gone. */
  broken?: true;
  /** A fallback that no longer shows the value of the mode it follows. */
  stale?: true;
  /** Why it is not simply explicit, for the designer. */
  note?: string;
}

export interface AuditVariable {
  id: string;
  name: string;
  type: string;
  collectionId: string;
  fallbackReason?: string;
  /** In the order of the collection's modes. */
  cells: AuditCell[];
}

export interface AuditMode {
  id: string;
  name: string;
  isDefault: boolean;
  counts: Record<ModeState, number>;
}

export interface AuditCollection {
  id: string;
  name: string;
  modes: AuditMode[];
  variables: AuditVariable[];
}

export interface Problem extends Finding {
  /** Unique in the audit. */
  key: string;
  collectionId: string;
  variableId?: string;
  /** The cells that a fix would write. */
  cells: CellAddress[];
}

/** Unconfirmed values that belong on one line. */
export interface SuspectGroup {
  key: string;
  collectionId: string;
  /** A variable's name or a group's. */
  title: string;
  /** The evidence, for the designer. */
  reason: string;
  /** From 0 to 1. It orders the groups, and is no probability. */
  score: number;
  /** Most likely the same on purpose. */
  quiet: boolean;
  cells: CellAddress[];
}

export interface Audit {
  collections: AuditCollection[];
  /** Worst first. */
  problems: Problem[];
  /** Most suspicious first; the quiet groups are last. */
  suspects: SuspectGroup[];
  /** For naming aliases and for swatches. */
  graph: ValueGraph;
}
