import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { DriftRow } from '../../../core/features/drift/drift';
import type { Plan } from '../../../core/sync/plan/plan';
import { Disclosure } from '../../controls/disclosure';
import { TextButton } from '../../controls/text-button';
import { Tick } from '../../controls/tick';
import { TickedRow } from '../../list/ticked-row';
import { cellLabel } from '../../values/cell-label';
import { Tag } from '../../values/tag';
import { VariableName } from '../../values/variable-name';
import { countOf, showNumber } from '../../wording/count-of';
import { isProposable, type Settle } from './settle';
import { tagOf } from './drift-kinds';
import { RowValues } from './row-values';
import styles from './rows.module.css';

const NAMES_SHOWN = 12;

const PULL_NOTES = {
  outdated: 'This was proposed, and Figma has changed since.',
  reviewed: 'Someone changed this on the proposal’s branch.',
};

interface Props {
  row: DriftRow;
  plan: Plan;
  settle: Settle;
  ticked: boolean;
  open: boolean;
  onTick(ticked: boolean): void;
  onToggle(): void;
}

function placeOf({ subject, collection, cell }: DriftRow): string {
  if (subject === 'collection') return 'Collection';
  if (subject === 'mode') return `Mode of ${collection}`;
  return cell.field === 'existence'
    ? collection
    : `${collection} · ${cellLabel(cell)}`;
}

function showAffected(names: readonly string[]): string {
  if (names.length === 0) return 'No other variable follows it.';
  const more = names.length - NAMES_SHOWN;
  const rest = more > 0 ? ` and ${showNumber(more)} more` : '';
  return `Through aliases: ${names.slice(0, NAMES_SHOWN).join(', ')}${rest}.`;
}

export function DifferenceRow(props: Props): JSX.Element {
  const { row, plan, settle, ticked, open, onTick, onToggle } = props;
  const { word, tone } = tagOf(row);
  const affected = useMemo(() => row.affected(), [row]);
  const place = placeOf(row);
  return (
    <TickedRow
      look="ruled"
      tick={
        <Tick
          label={`Select ${row.name}, ${place}`}
          value={ticked}
          onChange={onTick}
        />
      }
      head={
        <>
          <Disclosure open={open} onToggle={onToggle}>
            <VariableName name={row.name} />
          </Disclosure>
          {row.breaking && <Tag tone="plain">Breaking</Tag>}
          <Tag tone={tone}>{word}</Tag>
        </>
      }
    >
      <p class="quiet">
        {place}
        {affected.length > 0 &&
          ` · affects ${countOf(affected.length, 'other')}`}
      </p>
      <RowValues row={row} plan={plan} open={open} />
      {row.inPull && <p class="quiet">{PULL_NOTES[row.inPull.state]}</p>}
      {row.planRow?.reason && <p class="quiet">{row.planRow.reason.message}</p>}
      {open && <p class="quiet">{showAffected(affected)}</p>}
      <div class={styles.actions}>
        {row.canTake && settle.take && (
          <TextButton onClick={() => settle.take?.([row])}>
            Take the repo's
          </TextButton>
        )}
        {row.inPull?.canTake && settle.takeFromPull && (
          <TextButton onClick={() => settle.takeFromPull?.(row)}>
            Take the reviewer's
          </TextButton>
        )}
        {row.unwritable && (
          <span class="quiet">Cannot be written to its file</span>
        )}
        {isProposable(row) && (
          <TextButton onClick={() => settle.propose([row])}>
            Propose Figma's
          </TextButton>
        )}
      </div>
    </TickedRow>
  );
}
