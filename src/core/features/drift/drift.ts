import type { Cell } from '../../sync/compare/cell';
import type { Plan, PlanRow } from '../../sync/plan/plan';
import type { Step } from '../../figma/file/step';

export type DriftKind =
  | 'conflict'
  /** Both have it, differently, and it was never synced. */
  | 'differs'
  | 'changed-in-repo'
  | 'renamed-in-repo'
  | 'only-in-repo'
  | 'deleted-in-repo'
  | 'changed-in-figma'
  | 'renamed-in-figma'
  | 'only-in-figma'
  | 'deleted-in-figma';

/** One difference: in a token's value in one mode, in a name, or in something's existence. */
export interface DriftRow {
  /** Stays the same while the difference does, whichever version of the repo is compared. */
  key: string;
  kind: DriftKind;
  /** Who moved. */
  side: 'repo' | 'figma' | 'both';
  subject: 'token' | 'collection' | 'mode';
  /** The variable's, collection's or mode's name. */
  name: string;
  collection: string;
  /** For `showCell`, with `variableId` and `type`. */
  cell: Cell;
  variableId?: string;
  type?: string;
  /** For something that only one side has, its values there. */
  values?: Cell[];
  /** The row of the push that it belongs to. */
  planRow?: PlanRow;
  /** Settling it renames, retypes or removes something on one side. */
  breaking: boolean;
  /** The names of the variables that follow this one through aliases. */
  affected(): string[];
  /** The open pull request has Figma's side. */
  proposed: boolean;
  /** So too for a conflict, which stays one until the base's change is dealt with. */
  isInProposal: boolean;
  /** The open pull request has something else there than Figma. */
  inPull?: PullDifference;
  canTake: boolean;
  canPropose: boolean;
  /** Why Figma's side cannot be written into the files, if only that keeps it from being proposed. */
  unwritable?: string;
}

/** A row, before what depends on the other rows is known. */
export type Difference = Omit<
  DriftRow,
  'affected' | 'proposed' | 'isInProposal' | 'inPull'
>;

export interface PullDifference {
  /** `outdated`: Figma said so when it was proposed. `reviewed`: someone else has made it so. */
  state: 'outdated' | 'reviewed';
  /** With the pull request as the repo's side, as in `plan`. */
  row: Difference;
  plan: Plan;
  canTake: boolean;
}

export interface Drift {
  /** Conflicts first. */
  rows: DriftRow[];
  /** Of rows; each counts once. */
  counts: Record<
    'repo' | 'figma' | 'conflicts' | 'proposed' | PullDifference['state'],
    number
  >;
  /** What no row can speak of: tokens that a push leaves out, and descriptions of variables whose tokens have none. */
  uncompared: { tokens: number; descriptions: number };
  /** The push that it was read from: its findings, left-out rows and graphs. */
  plan: Plan;
  /** Records what both sides now agree on, such as a merged proposal. Changes no variable. */
  agreement: Step[];
}
