import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  groupByCause,
  type CauseGroup,
} from '../../core/model/findings/causes';
import type { Finding } from '../../core/model/findings/finding';
import { Disclosure } from '../controls/disclosure';
import { EmptyState } from '../feedback/empty-state';
import { useKeySet } from '../list/use-key-set';
import { VirtualList } from '../list/virtual-list';
import { causeTitle } from './cause-title';
import { FindingDetails } from './finding-details';
import styles from './findings-list.module.css';
import { SeverityTag } from './severity-tag';

interface Item {
  key: string;
  group: CauseGroup;
  /** Absent on the group's heading. */
  finding?: Finding;
}

const keyOf = (item: Item): string => item.key;

function itemsOf(group: CauseGroup, open: boolean): Item[] {
  const members = (open ? group.findings : []).map((finding, index) => ({
    key: `${group.key} ${index}`,
    group,
    finding,
  }));
  return [{ key: group.key, group }, ...members];
}

export function FindingsList(props: {
  findings: readonly Finding[];
}): JSX.Element {
  const { findings } = props;
  const [open, toggle] = useKeySet();
  const groups = useMemo(() => groupByCause(findings), [findings]);
  const items = useMemo(
    () => groups.flatMap((group) => itemsOf(group, open.has(group.key))),
    [groups, open],
  );
  if (items.length === 0) return <EmptyState title="No problems found" />;

  return (
    <VirtualList label="Problems" items={items} keyOf={keyOf} estimate={48}>
      {({ group, finding }) => {
        const { severity } = group.first;
        const { length } = group.findings;
        return finding ? (
          <div class={styles.finding}>
            {length > 1 && <p>{finding.message}</p>}
            <FindingDetails finding={finding} />
          </div>
        ) : (
          <div class={styles.group}>
            <Disclosure
              open={open.has(group.key)}
              onToggle={() => toggle(group.key)}
            >
              {causeTitle(group)}
            </Disclosure>
            <SeverityTag severity={severity} count={length} />
          </div>
        );
      }}
    </VirtualList>
  );
}
