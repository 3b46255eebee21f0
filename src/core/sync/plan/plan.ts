import type { Cell } from '../compare/cell';
import type { ModeFit } from '../desired/choices';
import type { PlanMode } from '../compare/plan-mode';
import type { RenameCandidate } from '../compare/variable-match';
import type { StyleType } from '../../figma/file/style-value';
import type { ValueGraph } from '../../figma/file/value-graph';
import type { MergedInto } from '../ownership/merged-paths';
import type { Question } from '../ownership/question';
import type { Finding } from '../../model/findings/finding';
import type { Step } from '../../figma/file/step';

export type RowStatus =
  | 'new'
  | 'changed'
  | 'renamed'
  /** Created in another collection; the old variable becomes a hidden alias to it. */
  | 'moved'
  /** Has a conflict that the user has not settled. */
  | 'conflict'
  /** Its token is gone. Ticking the row removes the variable. */
  | 'removed'
  /** Changed or deleted in Figma only; the push keeps that. */
  | 'kept'
  | 'unchanged'
  | 'left-out';

/** One token or variable in the preview. */
export interface PlanRow {
  /** Unique, and stable while the choices change. */
  key: string;
  path: string;
  /** The variable's name. */
  name: string;
  /** The incoming collection's name. */
  collection: string;
  /** The variable's type; absent on a token that cannot become one. */
  type?: string;
  /** The variable's id, pending for a new one. */
  variableId?: string;
  status: RowStatus;
  ticked: boolean;
  /** The variable was in the file and has never been synced. */
  adopted?: true;
  /** A hidden variable that lets its token vary with a second collection. */
  helper?: true;
  /** The variable that layers would lose or be left with: one whose token is gone, or has another type. */
  abandonedId?: string;
  /** On a removal: the variable and mode that its token has become. */
  mergedInto?: MergedInto;
  /** The name of the collection that a moved token leaves. */
  movedFrom?: string;
  /** A value for each mode, and any other field that the token speaks of. */
  cells: Cell[];
  /** Variables whose token vanished, of which this one may be the new name. */
  candidates?: RenameCandidate[];
  /** Why it is left out. */
  reason?: Finding;
}

export interface PlanCollection {
  /** The incoming name. */
  name: string;
  id: string;
  /** Absent on a new collection. */
  figmaName?: string;
  nameCell?: Cell;
  modes: PlanMode[];
  /** Every mode that the tokens have, before the fit. */
  tokenModes: string[];
  fit: ModeFit;
  /** It stands for the file's styles of this kind, and has no options. */
  styles?: StyleType;
}

/** Counts of variables, or of styles. */
export interface Summary {
  created: number;
  updated: number;
  renamed: number;
  removed: number;
  unchanged: number;
  skipped: number;
  conflicts: number;
}

export interface StructureCounts {
  added: number;
  renamed: number;
  removed: number;
}

/** Counts of collections and of modes. A new collection's modes count as added, and a removed one's do not count. */
export interface StructureSummary {
  collections: StructureCounts;
  modes: StructureCounts;
}

/** What a push will do. It writes nothing when `steps` is empty. */
export interface Plan {
  collections: PlanCollection[];
  rows: PlanRow[];
  steps: Step[];
  /** The doubts that it rests on, answered or not. */
  questions: Question[];
  /** None of the tokens has been synced into this file. */
  isFirst: boolean;
  structure: StructureSummary;
  summary: Summary;
  styleSummary: Summary;
  findings: Finding[];
  /** The variables as each side has them, for naming aliases and for swatches. */
  graphs: { figma: ValueGraph; repo: ValueGraph };
}
