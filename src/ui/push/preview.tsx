import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Button } from '../controls/button';
import { EmptyState } from '../feedback/empty-state';
import { NarrowingBar } from '../list/narrowing-bar';
import { useKeySet } from '../list/use-key-set';
import { useNarrowing } from '../list/use-narrowing';
import { VirtualList } from '../list/virtual-list';
import { CollectionRow } from './collections/collection-row';
import { ConflictNotice } from './notices/conflict-notice';
import { QuestionNotice } from './notices/question-notice';
import {
  groupKey,
  isGroup,
  previewGroups,
  previewItems,
  searchGroups,
  shownConflicts,
  type PreviewItem,
} from './review/preview-items';
import styles from './preview.module.css';
import type { Review } from './review/review';
import { filterOptions, type RowFilter } from './review/row-filter';
import { VariableRow } from './rows/variable-row';

const keyOf = (item: PreviewItem): string => item.key;

export function Preview({ review }: { review: Review }): JSX.Element {
  const { plan, choices, choose, modeLimit } = review;
  const narrowing = useNarrowing<RowFilter>('to-review');
  const { query, filter, setQuery, setFilter } = narrowing;
  // After an offer to fit, folding brings each collection's modes into view.
  const [folded, toggleFolded] = useKeySet(
    modeLimit ? plan.collections.map(({ name }) => groupKey(name)) : [],
  );
  const [open, toggleOpen] = useKeySet();

  const options = useMemo(
    () => filterOptions(plan.rows, filter, choices),
    [plan, filter, choices],
  );
  const passing = useMemo(
    () => previewGroups(plan, filter, choices),
    [plan, filter, choices],
  );
  const groups = useMemo(() => searchGroups(passing, query), [passing, query]);
  const items = useMemo(() => previewItems(groups, folded), [groups, folded]);
  const conflicts = useMemo(() => shownConflicts(plan, groups), [plan, groups]);

  function showAll(): void {
    if (filter === 'all') setQuery('');
    setFilter('all');
  }

  return (
    <>
      <NarrowingBar
        narrowing={narrowing}
        searchLabel="Search the preview"
        filterLabel="Show"
        filters={options}
      />
      {plan.questions.length > 0 && (
        <div class={styles.questions}>
          {plan.questions.map((question) => (
            <QuestionNotice
              key={question.key}
              question={question}
              choose={choose}
            />
          ))}
        </div>
      )}
      {conflicts.length > 0 && (
        <div class={styles.conflicts}>
          <ConflictNotice conflicts={conflicts} choose={choose} />
        </div>
      )}
      {items.length === 0 ? (
        <EmptyState title={emptyTitle(plan.rows.length, query)}>
          {plan.rows.length > 0 && (
            <Button secondary onClick={showAll}>
              {filter === 'all' ? 'Clear the search' : 'Show all rows'}
            </Button>
          )}
        </EmptyState>
      ) : (
        <VirtualList
          key={narrowing.listKey}
          label="Preview"
          items={items}
          keyOf={keyOf}
          estimate={40}
        >
          {(item) =>
            isGroup(item) ? (
              <CollectionRow
                group={item}
                review={review}
                open={!folded.has(item.key)}
                onToggle={() => toggleFolded(item.key)}
                optionsOpen={open.has(item.key)}
                onToggleOptions={() => toggleOpen(item.key)}
              />
            ) : (
              <VariableRow
                row={item}
                review={review}
                open={open.has(item.key)}
                onToggle={() => toggleOpen(item.key)}
              />
            )
          }
        </VirtualList>
      )}
    </>
  );
}

function emptyTitle(rowCount: number, query: string): string {
  if (rowCount === 0) return 'No tokens were read';
  return query.trim() ? `Nothing here matches “${query}”` : 'Nothing to review';
}
