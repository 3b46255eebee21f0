import type { Choices } from '../desired/choices';
import type { Comparison } from '../compare/compare';
import { isNewer } from '../../figma/ledger/read-ledger';
import { nextHeader, removedModes, structureSteps } from './collection-steps';
import type { Feasible } from './feasibility';
import { isActive, type Outcome } from './outcome';
import { collectionRemoval, droppedCollections } from './dropped-collections';
import {
  hasNewReading,
  hasNews,
  recordSteps,
  type RecordChanges,
} from './record-steps';
import {
  entryDrop,
  isRemoved,
  removalStep,
  unwrittenValues,
  type Removal,
} from './removals';
import { aliasedBy, type Step } from '../../figma/file/step';
import type { VariableStep } from './variable-step';

function importSteps(
  { imports }: Comparison,
  steps: readonly VariableStep[],
): Step[] {
  if (imports.size === 0) return [];
  const aliased = new Set(steps.flatMap(aliasedBy));
  return [...imports]
    .filter(([id]) => aliased.has(id))
    .map(([id, { key }]) => ({ op: 'import-variable', id, key }));
}

/** Renames what must make way, then writes the variables. */
function variableSteps(
  { file }: Comparison,
  { steps, asides }: Feasible,
): Step[] {
  const first = [...asides].map(([id, name]): Step => {
    const label = file.variables.get(id)?.name ?? name;
    const before = { name: label };
    return { op: 'update-variable', id, label, before, after: { name } };
  });
  const rest = steps.map((step) => {
    const name = asides.get(step.id);
    if (step.op === 'create-variable' || name === undefined) return step;
    return { ...step, before: { ...step.before, name } };
  });
  return [...first, ...rest];
}

/** Everything that a push writes, in order. Removals cannot be undone, so they are last. */
export function planSteps(
  comparison: Comparison,
  parts: { outcomes: Outcome[]; removals: Removal[]; feasible: Feasible },
  choices: Choices,
): Step[] {
  const { file, layout, claim } = comparison;
  const { outcomes, removals, feasible } = parts;
  const removed = removals.filter(isRemoved);
  const forgotten = removals.filter(({ row }) => !row || row.status === 'kept');
  const entries = [
    ...outcomes.filter(isActive).flatMap((outcome) => outcome.entries),
    ...forgotten.map(entryDrop),
  ];

  const touched = new Set(
    [...entries, ...removed.map(entryDrop)].map(
      (change) => change.collectionId,
    ),
  );
  const pushed = comparison.collections.filter(({ id, existing, desired }) => {
    if (existing && isNewer(existing.ledger)) return false;
    if (desired.keepEmpty && !existing) return true;
    return touched.has(id) || existing?.ledger.header !== undefined;
  });
  const modesGoing = new Map(
    pushed.map((match) => [
      match.id,
      layout.incomplete ? [] : removedModes(match),
    ]),
  );
  const changes: RecordChanges = {
    headers: new Map(
      pushed.map((match) => [match.id, nextHeader(match, comparison, choices)]),
    ),
    entries,
    removedVariables: removed.map(entryDrop),
    removedModes: new Map(
      [...modesGoing].map(([id, modes]) => [
        id,
        modes.map((match) => match.id),
      ]),
    ),
    repair: choices.repair,
  };

  const writes = [
    ...pushed.flatMap((match) => structureSteps(match, file, choices)),
    ...importSteps(comparison, feasible.steps),
    ...variableSteps(comparison, feasible),
  ];
  const removes = [
    ...removed.map((removal) =>
      removalStep(removal, feasible.asides.get(removal.compared.id)),
    ),
    ...[...modesGoing].flatMap(([collectionId, modes]) =>
      modes.map(({ id, figmaName: before = '' }): Step => {
        const variables = file.local.get(collectionId)?.variables ?? [];
        const values = unwrittenValues(variables, id, feasible.steps);
        return { op: 'remove-mode', id, collectionId, before, values };
      }),
    ),
  ];
  const emptied = droppedCollections(comparison, removals, choices).flatMap(
    collectionRemoval,
  );
  const isIdle =
    writes.length + removes.length + emptied.length === 0 &&
    !choices.answers?.size &&
    !(choices.hasCorrected && hasNewReading(file, changes)) &&
    !hasNews(file, changes, claim.isUnrecorded);
  if (isIdle) return [];
  const records = recordSteps(file, changes);
  return [
    ...writes,
    ...records.before,
    ...removes,
    ...records.after,
    ...emptied,
  ];
}
