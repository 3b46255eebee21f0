import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Drift, DriftRow } from '../../../core/features/drift/drift';
import { Button } from '../../controls/button';
import { Tick, tickState } from '../../controls/tick';
import { EmptyState } from '../../feedback/empty-state';
import { NarrowingBar } from '../../list/narrowing-bar';
import { searchWords } from '../../list/search-words';
import { useKeySet } from '../../list/use-key-set';
import { useNarrowing } from '../../list/use-narrowing';
import { VirtualList } from '../../list/virtual-list';
import { countOf } from '../../wording/count-of';
import type { Settle } from './settle';
import { DifferenceRow } from './difference-row';

type Filter = 'all' | 'proposed' | DriftRow['side'];

const FILTERS: { value: Filter; text: string }[] = [
  { value: 'all', text: 'All differences' },
  { value: 'both', text: 'Conflicts' },
  { value: 'repo', text: 'From the repo' },
  { value: 'figma', text: 'From Figma' },
  { value: 'proposed', text: 'Proposed' },
];

interface Props {
  drift: Drift;
  settle: Settle;
  ticked: ReadonlySet<string>;
  onTicked(keys: ReadonlySet<string>): void;
}

const keyOf = (row: DriftRow): string => row.key;

function allClear({ tokens, descriptions }: Drift['uncompared']): string {
  const caveats = [
    tokens > 0 &&
      `${countOf(tokens, 'token')} that Figma cannot take (see Push)`,
    descriptions > 0 &&
      `${countOf(descriptions, 'description')} that only Figma has`,
  ].filter(Boolean);
  return caveats.length > 0
    ? `Not compared: ${caveats.join(', and ')}.`
    : "This file's variables and the tokens say the same.";
}

function matching(
  rows: readonly DriftRow[],
  filter: Filter,
  query: string,
): DriftRow[] {
  const words = searchWords(query);
  return rows.filter(
    (row) =>
      (filter === 'all' || filter === (row.proposed ? 'proposed' : row.side)) &&
      words.every((word) => word.test(row.name) || word.test(row.collection)),
  );
}

export function DriftList({
  drift,
  settle,
  ticked,
  onTicked,
}: Props): JSX.Element {
  const narrowing = useNarrowing<Filter>('all');
  const { query, filter, setQuery, setFilter } = narrowing;
  const [open, toggleOpen] = useKeySet();
  const rows = useMemo(
    () => matching(drift.rows, filter, query),
    [drift, filter, query],
  );
  if (drift.rows.length === 0) {
    return (
      <EmptyState title="No differences" text={allClear(drift.uncompared)} />
    );
  }

  function tick(some: readonly DriftRow[], on: boolean): void {
    const next = new Set(ticked);
    for (const { key } of some) {
      if (on) next.add(key);
      else next.delete(key);
    }
    onTicked(next);
  }

  function showAll(): void {
    setQuery('');
    setFilter('all');
  }

  const { length } =
    ticked.size > 0 ? rows.filter(({ key }) => ticked.has(key)) : [];
  return (
    <>
      <NarrowingBar
        narrowing={narrowing}
        searchLabel="Search differences"
        filterLabel="Show differences"
        filters={FILTERS}
      >
        <Tick
          label="Select all shown"
          value={tickState(length, rows.length)}
          onChange={(on) => tick(rows, on)}
        />
      </NarrowingBar>
      {rows.length === 0 ? (
        <EmptyState title="Nothing here matches">
          <Button secondary onClick={showAll}>
            Show all differences
          </Button>
        </EmptyState>
      ) : (
        <VirtualList
          key={narrowing.listKey}
          label="Differences"
          items={rows}
          keyOf={keyOf}
          estimate={88}
        >
          {(row) => (
            <DifferenceRow
              row={row}
              plan={drift.plan}
              settle={settle}
              ticked={ticked.has(row.key)}
              onTick={(on) => tick([row], on)}
              open={open.has(row.key)}
              onToggle={() => toggleOpen(row.key)}
            />
          )}
        </VirtualList>
      )}
    </>
  );
}
