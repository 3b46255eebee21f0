import type { CoverageReport } from '../../core/audit/coverage/coverage-report';
import type { Results } from '../../core/features/protocol/methods';
import type { Warning } from '../../core/model/findings/method-warning';
import { countThatFits, MAX_ANSWER, sizeOf } from './answer-size';
import { listing, nextPageNote, pageOf, type PageCall } from './page';

/** The sandbox pages by count. Its cursor is the next variable's id, so a page can end anywhere. */
export function variablePage(
  reply: Results['list_variables'],
  { limit }: PageCall,
): object {
  const { variables, ...frame } = reply.data;
  const count = limit ?? countThatFits(variables, frame);
  const next_cursor = variables[count]?.variable_id ?? frame.next_cursor;
  if (next_cursor === undefined) return reply;
  const cut = nextPageNote('There are more variables.');
  const page = { variables: variables.slice(0, count), next_cursor, cut };
  return { ...reply, data: { ...frame, ...page } };
}

/** A split item comes first with a few cells, so that it does not crowd out the others. */
const FIRST_CELLS = 20;
const LATER_CELLS = 100;

type List = 'findings' | 'unconfirmed';

interface Piece {
  list: List;
  item: CoverageReport[List][number] & { group?: number; cell_count?: number };
}

function wholeItems(report: CoverageReport): Piece[] {
  return (['findings', 'unconfirmed'] as const).flatMap((list) =>
    report[list].map((item) => ({ list, item })),
  );
}

/** Every item once, and then the further cells of those that have many. */
function splitItems(items: readonly Piece[]): Piece[] {
  const later: Piece[] = [];
  const first = items.map(({ list, item }, group) => {
    const { cells } = item;
    if (cells.length <= FIRST_CELLS) return { list, item };
    const piece = (start: number, count: number): Piece => ({
      list,
      item: {
        ...item,
        group,
        cell_count: cells.length,
        cells: cells.slice(start, start + count),
      },
    });
    for (let start = FIRST_CELLS; start < cells.length; start += LATER_CELLS)
      later.push(piece(start, LATER_CELLS));
    return piece(0, FIRST_CELLS);
  });
  return [...first, ...later];
}

/** A program that knows of no cursor still learns from this that it has only a part. */
const PARTIAL: Warning = {
  code: 'PARTIAL_REPORT',
  message:
    'The report goes on at next_cursor. Items with the same group are one, whose cells come in pieces.',
};

/**
 * The sandbox gives the whole report, so it is paged here. `keep` is called if
 * more pages follow, and gives the id under which the cursor finds the report.
 */
export function coveragePage(
  reply: Results['audit_coverage'],
  call: PageCall,
  keep: () => string,
): object {
  const { data: report, warnings = [] } = reply;
  const isFirstDefault = call.cursor === undefined && call.limit === undefined;
  if (isFirstDefault && sizeOf(reply) <= MAX_ANSWER) return reply;

  const totals = {
    findings: report.findings.length,
    unconfirmed: report.unconfirmed.length,
  };
  const frame = { ...report, findings: [], unconfirmed: [], totals };
  const whole = wholeItems(report);
  const all = call.limit === undefined ? splitItems(whole) : whole;
  const { items, more } = pageOf(listing(all), call, {
    usual: Infinity,
    frame: [frame, warnings, PARTIAL],
  });
  const itemsOf = (wanted: List): unknown[] =>
    items.filter(({ list }) => list === wanted).map(({ item }) => item);
  const data = {
    ...frame,
    findings: itemsOf('findings'),
    unconfirmed: itemsOf('unconfirmed'),
  };
  if (!more) return { ...reply, data };
  const next_cursor = `${keep()}:${more.next_cursor}`;
  return {
    ...reply,
    data: { ...data, ...more, next_cursor },
    warnings: [...warnings, PARTIAL],
  };
}
