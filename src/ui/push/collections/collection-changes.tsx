import type { JSX } from 'preact';
import type { Cell } from '../../../core/sync/compare/cell';
import type { PlanCollection } from '../../../core/sync/plan/plan';
import type { PlanMode } from '../../../core/sync/compare/plan-mode';
import { showCell } from '../../../core/sync/plan/show-cell';
import { UNNAMED_MODE } from '../../../core/model/tokens/token-set';
import { Tick } from '../../controls/tick';
import { CellLine, hasSides } from '../../values/cell-line';
import { setting } from '../review/choose';
import { differs } from '../review/preview-items';
import type { Review } from '../review/review';

interface Props {
  collection: PlanCollection;
  review: Review;
}

function newsOf({ name, figmaName, nameCell, modes }: PlanCollection): string {
  const added = modes
    .filter(({ status, cell }) => status === 'new' && !(cell && hasSides(cell)))
    .map((mode) => mode.name);
  const list = `${added.length === 1 ? 'mode' : 'modes'} ${added.join(', ')}`;
  if (figmaName === undefined) {
    const unnamed = added.every((mode) => mode === UNNAMED_MODE);
    return unnamed ? 'New collection' : `New collection with ${list}`;
  }
  const elsewhere = figmaName !== name && !differs(nameCell);
  return [elsewhere && `Goes into ${figmaName}`, added[0] && `New ${list}`]
    .filter(Boolean)
    .join('. ');
}

/** What a push does to the collection itself and to its modes. */
export function CollectionChanges({ collection, review }: Props): JSX.Element {
  const { plan, choose } = review;
  const news = newsOf(collection);

  const line = (cell: Cell, label: string): JSX.Element => (
    <CellLine
      key={cell.key}
      cell={cell}
      label={label}
      show={(side) => showCell(plan, {}, cell, side)}
      onSide={(side) => choose(setting('sides', [cell.key], side))}
    />
  );

  function modeChange(mode: PlanMode): JSX.Element | null {
    const { key, status, cell, ticked, figmaName = mode.name } = mode;
    if (cell && hasSides(cell)) return line(cell, `Mode ${mode.name}`);
    if (status === 'matched') return differs(cell) ? line(cell, 'Mode') : null;
    if (status === 'new') return null;
    if (status === 'deleted-in-figma') {
      return <p key={key}>Mode {mode.name} was deleted in Figma.</p>;
    }
    return (
      <Tick
        key={key}
        label={`Remove mode ${figmaName}`}
        value={ticked}
        onChange={(on) => choose(setting('ticks', [key], on))}
      >
        Remove mode {figmaName}, which the tokens no longer have
      </Tick>
    );
  }

  return (
    <>
      {news && <p class="quiet">{news}</p>}
      {differs(collection.nameCell) && line(collection.nameCell, 'Name')}
      {collection.modes.map(modeChange)}
    </>
  );
}
