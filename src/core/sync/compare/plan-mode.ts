import type { Cell } from './cell';

export interface PlanMode {
  key: string;
  /** The incoming name; for a removed mode, the one it was synced under. */
  name: string;
  id: string;
  /** Absent on a mode that Figma does not have. */
  figmaName?: string;
  status: 'new' | 'matched' | 'removed' | 'deleted-in-figma';
  /** Its name, or its existence when one side has dropped it. */
  cell?: Cell;
  ticked: boolean;
}
