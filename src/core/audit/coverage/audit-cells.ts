import { mapEach, type Work } from '../../model/data/work';
import type { LocalCollection } from '../../figma/ledger/file-index';
import type { SnapshotMode, SnapshotVariable } from '../../figma/file/snapshot';
import { sameValue } from '../../figma/file/variable-value';
import type {
  AuditCell,
  AuditCollection,
  AuditMode,
  AuditVariable,
} from './audit';
import { describeGaps, type CoverageTracer } from './coverage-tracer';

function auditCell(
  variable: SnapshotVariable,
  { id: modeId }: SnapshotMode,
  { modes, defaultModeId }: LocalCollection,
  tracer: CoverageTracer,
): AuditCell {
  const { states, record } = tracer.coverageOf(variable);
  const ownState = states[modeId] ?? 'missing';
  const value = variable.values[modeId];
  const cell: AuditCell = { modeId, value, state: ownState, ownState };

  const gaps = tracer.gapsIn(variable, modeId);
  for (const kind of gaps.length > 0
    ? (['fallback', 'broken', 'missing'] as const)
    : []) {
    const ofKind = gaps.filter((gap) => gap.kind === kind);
    if (ofKind.length === 0) continue;
    cell.note = describeGaps(variable, ofKind);
    if (kind === 'broken') cell.broken = true;
    else cell.state = kind;
  }
  if (cell.state === 'unconfirmed' && !cell.note) {
    const isCopy =
      modeId !== defaultModeId &&
      sameValue(value, variable.values[defaultModeId]);
    const defaultName = modes.find(({ id }) => id === defaultModeId)?.name;
    cell.note = isCopy
      ? `The same as in ${defaultName}, and nobody has said that this is meant.`
      : 'This is what Figma puts in a new variable.';
  }
  const source = variable.values[record?.fallback?.modeId ?? ''];
  if (ownState === 'fallback' && !sameValue(value, source)) cell.stale = true;
  return cell;
}

/** A collection as a matrix of variables by modes, with a figure for each mode. */
export function* auditCollection(
  collection: LocalCollection,
  tracer: CoverageTracer,
): Work<AuditCollection> {
  const modes = collection.modes.map(({ id, name }): AuditMode => ({
    id,
    name,
    isDefault: id === collection.defaultModeId,
    counts: { explicit: 0, fallback: 0, missing: 0, unconfirmed: 0 },
  }));
  const variables = yield* mapEach(
    collection.variables,
    (variable): AuditVariable => {
      const { id, name, type, collectionId } = variable;
      const cells = modes.map((mode) => {
        const cell = auditCell(variable, mode, collection, tracer);
        mode.counts[cell.state]++;
        return cell;
      });
      const fallbackReason =
        tracer.coverageOf(variable).record?.fallback?.reason;
      return { id, name, type, collectionId, fallbackReason, cells };
    },
  );
  return { id: collection.id, name: collection.name, modes, variables };
}
