import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { PlanRow } from '../../../core/sync/plan/plan';
import { Disclosure } from '../../controls/disclosure';
import { TextButton } from '../../controls/text-button';
import { Tick, tickState } from '../../controls/tick';
import { TickedRow } from '../../list/ticked-row';
import { showNumber } from '../../wording/count-of';
import { setting, type Choose } from '../review/choose';
import type { GroupItem } from '../review/preview-items';
import type { Review } from '../review/review';
import { isChange, isTickable } from '../review/row-status';
import { CollectionChanges } from './collection-changes';
import { CollectionTargets } from './collection-targets';
import { FitChoice } from './fit-choice';

interface Props {
  group: GroupItem;
  review: Review;
  open: boolean;
  onToggle(): void;
  optionsOpen: boolean;
  onToggleOptions(): void;
}

export function CollectionRow(props: Props): JSX.Element {
  const { group, review, open, onToggle, optionsOpen, onToggleOptions } = props;
  const { name, collection, rows } = group;
  return (
    <TickedRow
      look="heading"
      tick={<GroupTick name={name} rows={rows} choose={review.choose} />}
      head={
        <>
          <Disclosure open={open} onToggle={onToggle}>
            <strong>{name}</strong>{' '}
            {rows.length > 0 && (
              <span class="quiet">{showNumber(rows.length)}</span>
            )}
          </Disclosure>
          {collection && !collection.styles && (
            <TextButton
              aria-label={`Options for ${name}`}
              aria-pressed={optionsOpen}
              onClick={onToggleOptions}
            >
              Options
            </TextButton>
          )}
        </>
      }
    >
      {collection && (
        <>
          {optionsOpen && (
            <CollectionTargets collection={collection} review={review} />
          )}
          <CollectionChanges collection={collection} review={review} />
          <FitChoice collection={collection} review={review} />
        </>
      )}
    </TickedRow>
  );
}

interface GroupTickProps {
  name: string;
  rows: readonly PlanRow[];
  choose: Choose;
}

/** Removals are opt-in, so it ticks them only when the group shows nothing else. */
function GroupTick({ name, rows, choose }: GroupTickProps): JSX.Element | null {
  const { tickable, targets, ticked } = useMemo(() => {
    const tickable = rows.filter(isTickable);
    const changes = tickable.filter(isChange);
    const targets = changes.length > 0 ? changes : tickable;
    const ticked = targets.filter((row) => row.ticked).length;
    return { tickable, targets, ticked };
  }, [rows]);
  if (targets.length === 0) return null;

  return (
    <Tick
      label={`${targets.some(isChange) ? 'Push' : 'Remove'} all in ${name}`}
      value={tickState(ticked, targets.length)}
      onChange={(on) => {
        const keys = (on ? targets : tickable).map(({ key }) => key);
        choose(setting('ticks', keys, on));
      }}
    />
  );
}
