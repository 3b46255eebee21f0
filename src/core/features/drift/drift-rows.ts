import type { Cell, CellState } from '../../sync/compare/cell';
import type { Comparison } from '../../sync/compare/compare';
import { variableCoverage, hasOwnValue } from '../../figma/ledger/mode-states';
import type { LocalCollection } from '../../figma/ledger/file-index';
import type { SnapshotVariable } from '../../figma/file/snapshot';
import { isStyleType } from '../../figma/file/style-value';
import type { PlanCollection, PlanRow } from '../../sync/plan/plan';
import { isPending } from '../../figma/file/step';
import type { Difference, DriftKind } from './drift';

export type { Difference };

type Subject = Omit<
  Difference,
  'key' | 'kind' | 'side' | 'cell' | 'breaking' | 'canTake' | 'canPropose'
>;

function kindOf({ field, state, repo, figma }: Cell): DriftKind | undefined {
  if (state === 'same' || state === 'alike') return undefined;
  if (state === 'conflict') return 'conflict';
  if (state === 'adopt') return 'differs';
  if (field === 'name') return `renamed-in-${state}`;
  if (field !== 'existence') return `changed-in-${state}`;
  return (state === 'repo' ? repo : figma)
    ? `only-in-${state}`
    : `deleted-in-${state}`;
}

/** CSS gives each token a code syntax. A variable that has none yet has nothing to lose to it. */
function asCompared(cell: Cell): Cell {
  const { field, state, figma } = cell;
  const isUnsaid = state === 'adopt' && field === 'codeSyntax' && !figma;
  return isUnsaid ? { ...cell, state: 'repo' } : cell;
}

export function rowKey(
  id: string,
  { field, modeId, label }: Pick<Cell, 'field' | 'modeId' | 'label'>,
): string {
  return [id, field, modeId ?? (field === 'codeSyntax' ? label : '')].join(' ');
}

function differenceOf(id: string, given: Cell, subject: Subject): Difference[] {
  const cell = asCompared(given);
  const kind = kindOf(cell);
  if (!kind) return [];
  const { field, state } = cell;
  const side = state === 'repo' || state === 'figma' ? state : 'both';
  const isNew = kind.startsWith('only');
  return [
    {
      key: rowKey(id, cell),
      kind,
      side,
      cell,
      ...subject,
      breaking: !isNew && ['name', 'type', 'existence'].includes(field),
      // Taking the repo's side would delete a hand-made variable, which Lockstep never does.
      canTake: kind !== 'only-in-figma',
      canPropose: side !== 'repo' && field !== 'type',
    },
  ];
}

function onlyIn(state: CellState, key: string): Cell {
  const sides = {
    base: undefined,
    repo: state === 'repo',
    figma: state === 'figma',
  };
  return { key, field: 'existence', state, ...sides };
}

export function tokenDifferences(planRow: PlanRow): Difference[] {
  const {
    key,
    name,
    path,
    collection,
    variableId = '',
    type,
    status,
    cells,
  } = planRow;
  const subject: Subject = {
    subject: 'token',
    name: planRow.helper ? path : name,
    collection,
    variableId,
    type,
    planRow,
  };
  const [first] = cells;
  const values = cells.filter(({ field }) => field === 'value');
  if (status === 'new' || status === 'moved') {
    const found = differenceOf(key, onlyIn('repo', key), {
      ...subject,
      values,
    });
    const kind = status === 'moved' ? 'changed-in-repo' : 'only-in-repo';
    return planRow.helper
      ? []
      : found.map((difference) => ({ ...difference, kind }));
  }
  // What a push leaves out and Figma lacks is listed with the plan, and is no drift.
  if (status === 'left-out' && isPending(variableId)) return [];
  if (first?.field === 'existence') {
    return planRow.helper
      ? []
      : differenceOf(variableId, first, { ...subject, values });
  }
  const id = isPending(variableId) ? key : variableId;
  return cells.flatMap((cell) => differenceOf(id, cell, subject));
}

export function structureDifferences(
  collection: PlanCollection,
  { file }: Comparison,
): Difference[] {
  const { id, name, figmaName, nameCell, modes } = collection;
  const existing = file.local.get(id);
  if (!existing) return [];
  const about = (subject: Subject['subject'], shown = name): Subject => ({
    subject,
    name: shown,
    collection: name,
  });
  const added = existing.modes.filter(
    (mode) =>
      !modes.some((other) => other.id === mode.id) &&
      !existing.ledger.header?.modes[mode.id],
  );
  return [
    ...(nameCell
      ? differenceOf(id, nameCell, about('collection', figmaName))
      : []),
    ...modes.flatMap((mode) => {
      const cell = mode.cell ?? onlyIn('repo', mode.key);
      return differenceOf(
        isPending(mode.id) ? mode.key : `${id} ${mode.id}`,
        cell,
        about('mode', mode.name),
      );
    }),
    ...added.flatMap((mode) => {
      const cell = { ...onlyIn('figma', `${id} ${mode.id}`), label: mode.name };
      return differenceOf(cell.key, cell, about('mode', mode.name));
    }),
  ];
}

/** The modes in which a variable has a value of its own, as cells. */
export function ownValueCells(
  variable: SnapshotVariable,
  collection: LocalCollection,
): Cell[] {
  const { states } = variableCoverage(
    variable,
    collection,
    collection.ledger.entries.get(variable.id),
  );
  return collection.modes
    .filter((mode) => hasOwnValue(states[mode.id]))
    .map(({ id: modeId, name: label }) => ({
      key: `${variable.id} ${modeId}`,
      field: 'value',
      label,
      modeId,
      state: 'figma',
      base: undefined,
      repo: undefined,
      figma: variable.values[modeId],
    }));
}

/** Variables that no token stands for. Collections synced from elsewhere are not this repo's. */
export function handMadeDifferences({
  file,
  collections,
  variables,
}: Comparison): Difference[] {
  const names = new Map(
    collections.map(({ id, desired }) => [id, desired.name]),
  );
  const claimed = new Set(
    variables.flatMap(({ current, retyped }) => [current?.id, retyped?.id]),
  );
  return [...file.local.values()]
    .filter(
      ({ id, ledger }) => !isStyleType(id) && (names.has(id) || !ledger.header),
    )
    .flatMap((home) =>
      home.variables
        .filter(
          ({ id }) => !claimed.has(id) && !home.ledger.entries.get(id)?.synced,
        )
        .flatMap((variable) => {
          const { id: variableId, name, type } = variable;
          const collection = names.get(home.id) ?? home.name;
          const values = ownValueCells(variable, home);
          return differenceOf(variableId, onlyIn('figma', variableId), {
            subject: 'token',
            name,
            collection,
            variableId,
            type,
            values,
          });
        }),
    );
}
