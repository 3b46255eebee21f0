import type { JSX } from 'preact';
import { takesRepo, type Cell } from '../../../core/sync/compare/cell';
import type { PlanRow } from '../../../core/sync/plan/plan';
import { showCell } from '../../../core/sync/plan/show-cell';
import { Disclosure } from '../../controls/disclosure';
import { TextButton } from '../../controls/text-button';
import { Tick } from '../../controls/tick';
import { FindingDetails } from '../../findings/finding-details';
import { TickedRow } from '../../list/ticked-row';
import { CellLine, Change, hasSides } from '../../values/cell-line';
import { Tag } from '../../values/tag';
import { VariableName } from '../../values/variable-name';
import { setting } from '../review/choose';
import type { Review } from '../review/review';
import { LayerCount } from './layer-count';
import { RenameChoice } from './rename-choice';
import { isChange, isGone, isTickable, STATUSES } from '../review/row-status';
import styles from './variable-row.module.css';

/** A folded row shows this many cells, and any that need a decision. */
const FOLDED_CELLS = 4;

/** A lone value of up to this many characters goes beside the name. */
const INLINE_LENGTH = 20;

interface Props {
  row: PlanRow;
  review: Review;
  open: boolean;
  onToggle(): void;
}

/** What differs; on a row with nothing to compare, its values. */
function tellingCells({ status, cells }: PlanRow): Cell[] {
  const plain = status === 'new' || status === 'unchanged';
  return cells.filter(
    (cell) =>
      hasSides(cell) ||
      (plain
        ? cell.field === 'value'
        : takesRepo(cell) && cell.field !== 'existence'),
  );
}

function notesOf(row: PlanRow): string[] {
  const { status, ticked, reason, movedFrom, adopted, helper } = row;
  const fate = row.mergedInto
    ? `Its token is now ${row.mergedInto.name} in ${row.mergedInto.mode}, so it gets no more updates.`
    : 'Its token is gone.';
  const removal = ticked
    ? `${fate} The push deletes it, and layers lose this variable.`
    : `${fate} It stays in Figma unless you tick it.`;
  return [
    reason?.message,
    status === 'removed' && removal,
    movedFrom &&
      `Moves from ${movedFrom}, where a hidden alias keeps layers bound.`,
    adopted &&
      isChange(row) &&
      'Takes over the variable that is already in Figma.',
    helper && 'Hidden; lets its token vary with a second collection.',
  ].filter((note) => typeof note === 'string');
}

export function VariableRow(props: Props): JSX.Element {
  const { row, review, open, onToggle } = props;
  const { plan, choose } = review;
  const { word, tone } = STATUSES[row.status];
  const telling = tellingCells(row);
  const folded = telling.filter(
    (cell, index) => index < FOLDED_CELLS || hasSides(cell),
  );
  const [only] = folded;
  const inline =
    !open &&
    folded.length === 1 &&
    (row.status === 'new' || row.status === 'unchanged') &&
    only &&
    !hasSides(only) &&
    (showCell(plan, row, only, 'repo')?.text.length ?? 0) <= INLINE_LENGTH;
  // What Figma changed on a variable that may go is shown, but is no choice.
  const isEdit = (cell: Cell): boolean => isGone(row) && cell.state === 'figma';
  const lines = open ? row.cells : folded;
  const more = open ? 0 : telling.length - folded.length;

  return (
    <TickedRow
      tick={
        isTickable(row) && (
          <Tick
            label={`${isGone(row) ? 'Remove' : 'Push'} ${row.name}`}
            value={row.ticked}
            onChange={(ticked) => choose(setting('ticks', [row.key], ticked))}
          />
        )
      }
      head={
        <>
          <Disclosure open={open} onToggle={onToggle}>
            <VariableName name={row.name} />
          </Disclosure>
          {inline && (
            <span class={styles.inline}>
              <Change
                cell={only}
                show={(side) => showCell(plan, row, only, side)}
              />
            </span>
          )}
          <Tag tone={tone}>{word}</Tag>
        </>
      }
    >
      {notesOf(row).map((note) => (
        <p key={note} class="quiet">
          {note}
        </p>
      ))}
      {!inline &&
        lines.map((cell) => (
          <CellLine
            key={cell.key}
            cell={cell}
            show={(side) => showCell(plan, row, cell, side)}
            onSide={
              isEdit(cell)
                ? undefined
                : (side) => choose(setting('sides', [cell.key], side))
            }
          />
        ))}
      {more > 0 && <TextButton onClick={onToggle}>{more} more</TextButton>}
      {row.abandonedId && (
        <LayerCount variableId={row.abandonedId} usage={review.usage} />
      )}
      <RenameChoice row={row} choose={choose} />
      {open && row.reason && <FindingDetails finding={row.reason} />}
      {open && !row.reason && <p class="quiet">Token: {row.path}</p>}
    </TickedRow>
  );
}
