import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { EmptyState } from '../../feedback/empty-state';
import { useKeySet } from '../../list/use-key-set';
import { VirtualList } from '../../list/virtual-list';
import { groupProblems, problemItems, type ProblemItem } from './problem-items';
import { ProblemRow, type ProblemActions } from './problem-row';

const keyOf = (item: ProblemItem): string => item.key;

export function ProblemList(props: ProblemActions): JSX.Element {
  const { coverage } = props;
  const [open, toggle] = useKeySet();
  const groups = useMemo(() => groupProblems(coverage), [coverage]);
  const items = useMemo(
    () => problemItems(groups, coverage.audit.suspects, open),
    [groups, coverage, open],
  );
  if (items.length === 0) {
    return (
      <EmptyState
        title="Every mode is covered"
        text="Each variable has a value of its own in each mode. Scan the layers to check how they are used."
      />
    );
  }
  return (
    <VirtualList
      label="Coverage problems"
      items={items}
      keyOf={keyOf}
      estimate={64}
    >
      {(item) => (
        <ProblemRow
          {...props}
          item={item}
          open={open.has(item.key)}
          onToggle={() => toggle(item.key)}
        />
      )}
    </VirtualList>
  );
}
