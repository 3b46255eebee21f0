import type {
  CellAddress,
  Problem,
  SuspectGroup,
} from '../../../core/audit/coverage/audit';
import { groupBy } from '../../../core/model/data/group-by';
import type { Severity } from '../../../core/model/findings/finding';
import { FINDING_MEANINGS } from '../../../core/model/findings/meanings';
import { countOf } from '../../wording/count-of';
import type { Coverage } from '../cells/coverage';

interface Row {
  key: string;
  cells: CellAddress[];
}

export interface ProblemGroup extends Row {
  kind: 'problems';
  title: string;
  severity: Severity;
  collectionId: string;
  problems: Problem[];
}

export type ProblemItem =
  | ProblemGroup
  | (Row & { kind: 'problem'; problem: Problem })
  | (Row & { kind: 'suspects'; group: SuspectGroup })
  | (Row & { kind: 'suspect' })
  | (Row & { kind: 'quiet' })
  | { kind: 'section'; key: string; title: string; text: string };

function titleOf(first: Problem, count: number, modes: string): string {
  if (count === 1) return first.message;
  if (first.code !== 'MISSING_MODE_VALUES' || !modes) {
    return FINDING_MEANINGS[first.code];
  }
  return `${countOf(count, 'variable')} have no ${modes} value.`;
}

/** One group for each kind of problem in a collection; gaps go mode by mode. */
export function groupProblems({ audit, place }: Coverage): ProblemGroup[] {
  const modesOf = (problem: Problem): string => {
    if (problem.code !== 'MISSING_MODE_VALUES') return '';
    const names = place(problem.cells).map(({ mode }) => mode.name);
    return problem.mode ?? names.join(' or ');
  };
  const groups = groupBy(audit.problems, (problem) =>
    [
      problem.severity,
      problem.code,
      problem.collectionId,
      modesOf(problem),
    ].join(' '),
  );
  return [...groups].flatMap(([key, problems]) => {
    const [first] = problems;
    if (!first) return [];
    const { severity, collectionId } = first;
    const title = titleOf(first, problems.length, modesOf(first));
    const cells = problems.flatMap((problem) => problem.cells);
    return {
      kind: 'problems',
      key,
      title,
      severity,
      collectionId,
      problems,
      cells,
    };
  });
}

function problemRows(group: ProblemGroup, open: boolean): ProblemItem[] {
  const members = (open ? group.problems : []).map((problem): ProblemItem => ({
    kind: 'problem',
    key: `problem ${problem.key}`,
    cells: problem.cells,
    problem,
  }));
  return [group, ...members];
}

function suspectRows(
  group: SuspectGroup,
  open: ReadonlySet<string>,
): ProblemItem[] {
  const key = `suspects ${group.key}`;
  const byVariable = groupBy(group.cells, (cell) => cell.variableId);
  const shown = open.has(key) && byVariable.size > 1 ? [...byVariable] : [];
  const members = shown.map(([id, cells]): ProblemItem => ({
    kind: 'suspect',
    key: `${key} ${id}`,
    cells,
  }));
  return [{ kind: 'suspects', key, group, cells: group.cells }, ...members];
}

/** The list's rows: problems, then the ranked guesses, then the quiet ones, folded. */
export function problemItems(
  groups: readonly ProblemGroup[],
  suspects: readonly SuspectGroup[],
  open: ReadonlySet<string>,
): ProblemItem[] {
  const loud = suspects.filter((group) => !group.quiet);
  const quiet = suspects.filter((group) => group.quiet);
  const rowsOf = (group: SuspectGroup): ProblemItem[] =>
    suspectRows(group, open);
  const rows = [
    groups.flatMap((group) => problemRows(group, open.has(group.key))),
  ];
  if (loud.length > 0) {
    const text = 'These may never have been set. The likeliest come first.';
    rows.push(
      [{ kind: 'section', key: 'loud', title: 'Worth a look', text }],
      loud.flatMap(rowsOf),
    );
  }
  if (quiet.length > 0) {
    const cells = quiet.flatMap((group) => group.cells);
    rows.push([{ kind: 'quiet', key: 'quiet', cells }]);
    if (open.has('quiet')) rows.push(quiet.flatMap(rowsOf));
  }
  if (groups.length === 0 && suspects.length > 0) {
    const text = 'No value is known to be missing, and no alias is broken.';
    rows.unshift([
      { kind: 'section', key: 'none', title: 'No problems', text },
    ]);
  }
  return rows.flat();
}
