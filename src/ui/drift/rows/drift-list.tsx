import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Drift, DriftRow } from '../../../core/drift/drift';
import { Button } from '../../controls/button';
import { SearchField } from '../../controls/search-field';
import { Select } from '../../controls/select';
import { Tick } from '../../controls/tick';
import { EmptyState } from '../../feedback/empty-state';
import { Toolbar } from '../../layout/toolbar';
import { useKeySet } from '../../list/use-key-set';
import { VirtualList } from '../../list/virtual-list';
import type { Settle } from '../settle';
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

function matches(row: DriftRow, filter: Filter, query: string): boolean {
  const group = row.proposed ? 'proposed' : row.side;
  if (filter !== 'all' && filter !== group) return false;
  return `${row.collection}/${row.name}`
    .toLowerCase()
    .includes(query.trim().toLowerCase());
}

export function DriftList({
  drift,
  settle,
  ticked,
  onTicked,
}: Props): JSX.Element {
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState<Filter>('all');
  const [open, toggleOpen] = useKeySet();
  const rows = useMemo(
    () => drift.rows.filter((row) => matches(row, filter, query)),
    [drift, filter, query],
  );
  if (drift.rows.length === 0) {
    return (
      <EmptyState
        title="No differences"
        text="This file's variables and the tokens say the same."
      />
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

  const { length } = rows.filter(({ key }) => ticked.has(key));
  return (
    <>
      <Toolbar>
        <Tick
          label="Select all shown"
          value={length > 0 && (length === rows.length || 'mixed')}
          onChange={(on) => tick(rows, on)}
        />
        <SearchField
          label="Search differences"
          value={query}
          onInput={setQuery}
        />
        <Select
          label="Show differences"
          options={FILTERS}
          value={filter}
          onChange={setFilter}
        />
      </Toolbar>
      {rows.length === 0 ? (
        <EmptyState title="Nothing here matches">
          <Button secondary onClick={showAll}>
            Show all differences
          </Button>
        </EmptyState>
      ) : (
        <VirtualList
          key={`${filter} ${query}`}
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
