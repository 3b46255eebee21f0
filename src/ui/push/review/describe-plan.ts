import { isHeld } from '../../../core/sync/compare/rearrangement';
import { isOpenConflict, type Cell } from '../../../core/sync/compare/cell';
import { isStyleType } from '../../../core/figma/file/style-value';
import type { Plan, PlanRow } from '../../../core/sync/plan/plan';
import { isPending, type Step } from '../../../core/figma/file/step';
import { countOf, showNumber } from '../../wording/count-of';
import { isChange, isPartChange } from './row-status';

export interface Verdict {
  title: string;
  /** What the push will not touch; empty when there is nothing to add. */
  aside: string;
}

type Phrase = [count: number, one: string, many?: string];

function listOf(phrases: Phrase[]): string {
  return phrases
    .filter(([count]) => count > 0)
    .map(([count, one, many = one]) => countOf(count, one, many))
    .join(', ');
}

function countSteps(plan: Plan, op: Step['op']): number {
  return plan.steps.filter((step) => step.op === op).length;
}

/** Every conflict, settled or not: of collections, modes and the given rows. */
export function conflictsOf(plan: Plan, rows: readonly PlanRow[]): Cell[] {
  const isConflict = (cell?: Cell): cell is Cell => cell?.state === 'conflict';
  return [
    ...plan.collections.flatMap(({ nameCell, modes }) =>
      [nameCell, ...modes.map(({ cell }) => cell)].filter(isConflict),
    ),
    ...rows.flatMap(({ cells }) => cells.filter(isConflict)),
  ];
}

/** By row: the plan's summary counts a move as the two variables it writes. */
function describeRows(title: string, rows: readonly PlanRow[]): string {
  const ticked = (status: PlanRow['status']): number =>
    rows.filter((row) => row.ticked && row.status === status).length;
  const list = listOf([
    [ticked('new'), 'new'],
    [ticked('changed'), 'changed'],
    [
      rows.filter((row) => row.ticked && isPartChange(row)).length,
      'changed in part',
    ],
    [ticked('renamed'), 'renamed'],
    [ticked('moved'), 'moved'],
    [ticked('removed'), 'removed'],
  ]);
  return list && `${title}: ${list}`;
}

/** Variables, styles, modes and collections that a plan removes. */
export function countRemovals(plan: Plan): number {
  return plan.steps.filter(({ op }) => op.startsWith('remove')).length;
}

/** What a plan's steps do, in words that fit both before and after the push. */
export function describeWrites(plan: Plan): string {
  const steps = (op: Step['op']): number => countSteps(plan, op);
  const variables = describeRows(
    'Variables',
    plan.rows.filter(({ type }) => !isStyleType(type)),
  );
  const styles = describeRows(
    'Styles',
    plan.rows.filter(({ type }) => isStyleType(type)),
  );
  // A new collection's modes go without saying.
  const addedModes = plan.steps.filter(
    (step) => step.op === 'add-mode' && !isPending(step.collectionId),
  );
  const structure = listOf([
    [steps('create-collection'), 'new collection', 'new collections'],
    [steps('rename-collection'), 'collection renamed', 'collections renamed'],
    [steps('remove-collection'), 'collection removed', 'collections removed'],
    [addedModes.length, 'new mode', 'new modes'],
    [steps('rename-mode'), 'mode renamed', 'modes renamed'],
    [steps('remove-mode'), 'mode removed', 'modes removed'],
  ]);
  if (variables || styles) {
    return [variables, styles, structure].filter(Boolean).join('; ');
  }
  const rest = structure || "only Lockstep's record of the last sync";
  return `No variable changes; ${rest}`;
}

export function describePlan(plan: Plan): Verdict {
  const rows = (test: (row: PlanRow) => boolean): number =>
    plan.rows.filter(test).length;
  const conflicts = conflictsOf(plan, plan.rows).filter(isOpenConflict).length;
  const unticked = rows((row) => isChange(row) && !row.ticked);
  const leftOut = rows(({ status }) => status === 'left-out');
  const questions = plan.questions.filter(({ answer }) => answer === undefined);
  const aside = listOf([
    [questions.length, 'question unanswered', 'questions unanswered'],
    [conflicts, 'conflict untouched', 'conflicts untouched'],
    [rows(({ status }) => status === 'kept'), 'kept as in Figma'],
    [
      rows(({ status, ticked }) => status === 'removed' && !ticked),
      'kept without a token',
    ],
    [leftOut, 'left out'],
    [unticked, 'unticked'],
  ]);

  if (plan.steps.length > 0) return { title: describeWrites(plan), aside };
  if (isHeld(plan.questions))
    return { title: 'Nothing is pushed unless you answer yes', aside };
  if (conflicts > 0)
    return { title: 'Nothing to push until you choose', aside };
  if (leftOut === plan.rows.length) {
    return { title: 'No token can be pushed', aside };
  }
  const title =
    unticked > 0
      ? `This file is up to date, but for ${showNumber(unticked)} unticked`
      : 'This file is up to date';
  return { title, aside };
}
