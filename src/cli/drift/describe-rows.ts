import type { DriftKind, DriftRow } from '../../core/features/drift/drift';
import type { CellField } from '../../core/sync/compare/cell';
import type { Plan } from '../../core/sync/plan/plan';
import { showCell } from '../../core/sync/plan/show-cell';

/** A row as the JSON output has it. */
export interface DescribedRow extends Pick<
  DriftRow,
  'kind' | 'subject' | 'name' | 'collection' | 'breaking'
> {
  path?: string;
  field: CellField;
  mode?: string;
  platform?: string;
  base?: string;
  repo?: string;
  figma?: string;
}

const KIND_WORDS: Record<DriftKind, string> = {
  conflict: 'conflict',
  differs: 'differs',
  'changed-in-repo': 'changed in the repo',
  'renamed-in-repo': 'renamed in the repo',
  'only-in-repo': 'only in the repo',
  'deleted-in-repo': 'deleted in the repo',
  'changed-in-figma': 'changed in Figma',
  'renamed-in-figma': 'renamed in Figma',
  'only-in-figma': 'only in Figma',
  'deleted-in-figma': 'deleted in Figma',
};

export function shownSide(
  plan: Plan,
  row: DriftRow,
  side: 'base' | 'repo' | 'figma',
): string | undefined {
  const isPlainFromKind = row.cell.field === 'existence' && row.side !== 'both';
  if (isPlainFromKind) return undefined;
  const shown = showCell(plan, row, row.cell, side);
  return shown?.alias ? `{${shown.text}}` : shown?.text;
}

export function describeRow(plan: Plan, row: DriftRow): DescribedRow {
  const { kind, subject, name, collection, breaking, planRow } = row;
  const { field, label } = row.cell;
  return {
    kind,
    subject,
    name,
    path: planRow?.path,
    collection,
    field,
    mode: field === 'value' ? label : undefined,
    platform: field === 'codeSyntax' ? label : undefined,
    base: shownSide(plan, row, 'base'),
    repo: shownSide(plan, row, 'repo'),
    figma: shownSide(plan, row, 'figma'),
    breaking,
  };
}

export function rowLine(row: DescribedRow): string {
  const { kind, subject, name, collection, field, mode, platform } = row;
  const place = [
    subject !== 'collection' && collection,
    mode,
    field !== 'value' && field !== 'existence' && field,
    platform,
  ].filter(Boolean);
  const sides = [
    kind === 'conflict' && row.base !== undefined && `was ${row.base}`,
    `repo ${row.repo || 'none'}`,
    `Figma ${row.figma || 'none'}`,
  ].filter(Boolean);
  const what = subject === 'token' ? name : `the ${subject} ${name}`;
  const values =
    (row.repo ?? row.figma) === undefined ? '' : `: ${sides.join(', ')}`;
  // A line break in a user's text must not pass for a line of ours.
  return `${KIND_WORDS[kind]}: ${what} (${place.join(', ')})${values}`.replaceAll(
    '\n',
    '\\n',
  );
}
