import type {
  Audit,
  AuditCell,
  AuditCollection,
  AuditMode,
  AuditVariable,
  CellAddress,
} from '../../../core/audit/coverage/audit';
import type { Snapshot } from '../../../core/figma/file/snapshot';

/** One cell with all that surrounds it. */
export interface PlacedCell extends CellAddress {
  collection: AuditCollection;
  variable: AuditVariable;
  mode: AuditMode;
  cell: AuditCell;
}

/** The audit of one snapshot, as every part of the tab needs it. */
export interface Coverage {
  snapshot: Snapshot;
  audit: Audit;
  /** Leaves out repeats, and cells that are no longer in the file. */
  place(addresses: readonly CellAddress[]): PlacedCell[];
}

export function cellKey({ variableId, modeId }: CellAddress): string {
  return `${variableId} ${modeId}`;
}

export function coverageOf(snapshot: Snapshot, audit: Audit): Coverage {
  const homes = new Map(
    audit.collections.flatMap((collection) =>
      collection.variables.map(
        (variable) => [variable.id, { collection, variable }] as const,
      ),
    ),
  );
  function place(addresses: readonly CellAddress[]): PlacedCell[] {
    const placed = new Map<string, PlacedCell>();
    for (const { variableId, modeId } of addresses) {
      const home = homes.get(variableId);
      const mode = home?.collection.modes.find(({ id }) => id === modeId);
      const cell = home?.variable.cells.find(
        (other) => other.modeId === modeId,
      );
      if (!home || !mode || !cell) continue;
      const found = { ...home, variableId, modeId, mode, cell };
      placed.set(cellKey(found), found);
    }
    return [...placed.values()];
  }
  return { snapshot, audit, place };
}
