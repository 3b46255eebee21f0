import { isOpenConflict, takesRepo, type Cell } from '../compare/cell';
import { isTicked, type Choices } from '../desired/choices';
import type { ComparedVariable } from '../compare/compare';
import type { Counterpart } from '../compare/variable-match';
import type {
  Finding,
  FindingCode,
  Severity,
} from '../../model/findings/finding';
import { keyOf } from '../desired/layout';
import { isNewer } from '../../figma/ledger/read-ledger';
import type { LedgerEntry } from '../../figma/ledger/records';
import { tokenFinding } from '../../model/tokens/token-finding';
import { forwarderChange } from './forwarder-change';
import { intentOf } from './intent';
import { fitsInShard, nextEntry } from './next-entry';
import type { PlanRow, RowStatus } from './plan';
import type { SourceNotes } from './source-notes';
import {
  variableStep,
  type TargetCollection,
  type VariableStep,
} from './variable-step';

export interface EntryChange {
  collectionId: string;
  id: string;
  entry: LedgerEntry | null;
}

/** What a push does about one token. Only an active outcome is carried out. */
export interface Outcome {
  compared: ComparedVariable;
  row: PlanRow;
  steps: VariableStep[];
  entries: EntryChange[];
}

export function isActive({ row }: Outcome): boolean {
  return row.ticked && row.status !== 'left-out';
}

export function leaveOut(
  { row, compared }: Outcome,
  code: FindingCode,
  severity: Severity,
  message: string,
  cause?: string,
): void {
  row.status = 'left-out';
  row.reason = tokenFinding(
    compared.desired.token,
    code,
    severity,
    message,
    undefined,
    cause,
  );
}

/** Why the file keeps a token from being pushed. */
function fileProblem(compared: ComparedVariable): Finding | undefined {
  const { desired, home, current, previous, coverage } = compared;
  const ledgers = [home.existing?.ledger, previous?.collection.ledger];
  const faults = [coverage?.fault, current?.variable.adjustmentsFault];
  if (
    faults.includes('newer') ||
    ledgers.some((ledger) => ledger && isNewer(ledger))
  ) {
    const message = `A newer Lockstep synced ${desired.name}. Update the plugin to push it.`;
    return tokenFinding(desired.token, 'NEWER_RECORD', 'error', message);
  }
  const fault = current?.variable.unreadable ?? previous?.variable.unreadable;
  if (fault === undefined) return undefined;
  const message = `Figma cannot read the values of ${desired.name} (${fault}). Delete or repair the variable there.`;
  return tokenFinding(desired.token, 'UNREADABLE_VARIABLE', 'error', message);
}

function statusOf(
  { cells, previous }: ComparedVariable,
  step: VariableStep | undefined,
): RowStatus {
  if (cells.some(isOpenConflict)) return 'conflict';
  if (previous) return 'moved';
  if (step?.op === 'create-variable') return 'new';
  if (step?.after.name !== undefined) return 'renamed';
  if (step) return 'changed';
  const kept = (cell: Cell): boolean =>
    cell.state === 'figma' || cell.side === 'figma';
  return cells.some(kept) ? 'kept' : 'unchanged';
}

function dropEntry(old: Counterpart | undefined): EntryChange[] {
  if (!old?.entry) return [];
  return [{ collectionId: old.collection.id, id: old.id, entry: null }];
}

function baseRow(compared: ComparedVariable): PlanRow {
  const { desired, id, gate, cells, current, previous } = compared;
  const row: PlanRow = {
    key: desired.key,
    path: desired.token.path,
    name: desired.name,
    collection: desired.collection,
    type: desired.type,
    variableId: id,
    status: 'unchanged',
    ticked: true,
    cells: gate ? [gate, ...cells] : cells,
  };
  if (desired.helper) row.helper = true;
  if (current && !current.entry?.synced) row.adopted = true;
  if (previous) row.movedFrom = previous.collection.name;
  if (compared.retyped && !current) row.abandonedId = compared.retyped.id;
  if (compared.candidates) row.candidates = compared.candidates;
  return row;
}

/**
 * Writes nothing for a token whose deletion, retype or move is still a
 * conflict, or was settled for Figma.
 */
function holdAtGate(outcome: Outcome, gate: Cell, notes: SourceNotes): void {
  const { compared, row } = outcome;
  row.cells = [gate];
  row.status = isOpenConflict(gate) ? 'conflict' : 'kept';
  const { deleted, home, id } = compared;
  if (gate.field !== 'existence' || gate.side !== 'figma') return;
  const entry = nextEntry(compared, deleted?.entry, [], notes);
  outcome.entries.push({ collectionId: home.id, id, entry });
}

export interface OutcomeContext {
  choices: Choices;
  target: TargetCollection;
  incomplete: boolean;
  notes: SourceNotes;
}

export function outcomeOf(
  compared: ComparedVariable,
  { choices, target, incomplete, notes }: OutcomeContext,
): Outcome {
  const { desired, home, id, gate, current, previous, retyped } = compared;
  const row = baseRow(compared);
  const outcome: Outcome = { compared, row, steps: [], entries: [] };

  const reason = desired.leftOut ?? compared.problem ?? fileProblem(compared);
  if (reason || !desired.type) {
    Object.assign(row, { status: 'left-out', reason, cells: [] });
    return outcome;
  }
  if (gate && !takesRepo(gate)) {
    holdAtGate(outcome, gate, notes);
    return outcome;
  }

  const intent = intentOf(compared, desired.type, target, choices);
  const step = variableStep(intent);
  if (step) outcome.steps.push(step);
  row.status = statusOf(compared, step);

  // With a file unread, a changed or missing value may be no change at all.
  const doubtful = incomplete && !!(current ?? previous ?? retyped);
  const tokenTicked = isTicked(
    choices,
    keyOf({ path: desired.path }),
    !doubtful,
  );
  row.ticked = isTicked(choices, row.key, tokenTicked);

  const entry = nextEntry(
    compared,
    current?.entry,
    Object.keys(intent.values),
    notes,
  );
  outcome.entries.push(
    { collectionId: home.id, id, entry },
    ...dropEntry(compared.deleted),
    ...dropEntry(retyped),
  );
  if (previous) {
    const forwarder = forwarderChange(
      previous,
      desired.type,
      id,
      current?.variable,
    );
    if (forwarder.step) outcome.steps.push(forwarder.step);
    outcome.entries.push(forwarder.change);
  }
  if (!fitsInShard(entry)) {
    const message = `${desired.token.path} holds more than Figma lets a plugin record (100 kB). Shorten its values, description or $extensions.`;
    leaveOut(outcome, 'TOKEN_TOO_LARGE', 'error', message);
  }
  return outcome;
}
