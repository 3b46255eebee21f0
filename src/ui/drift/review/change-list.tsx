import type { JSX } from 'preact';
import type {
  ChangeLine,
  ChangeRow,
} from '../../../core/features/drift/review/change-rows';
import { VirtualList } from '../../list/virtual-list';
import { Tag, type Tone } from '../../values/tag';
import { ValueChip } from '../../values/value-chip';
import { VariableName } from '../../values/variable-name';
import { countOf } from '../../wording/count-of';
import styles from './review.module.css';

const ACTIONS: Record<ChangeRow['action'], [word: string, tone: Tone]> = {
  added: ['Added', 'success'],
  removed: ['Removed', 'error'],
  renamed: ['Renamed', 'warning'],
  changed: ['Changed', 'info'],
};

const keyOf = (row: ChangeRow): string => row.key;

function Line({
  line,
  isTwoSided,
}: {
  line: ChangeLine;
  isTwoSided: boolean;
}): JSX.Element {
  const { label, before, after } = line;
  return (
    <p class={styles.line}>
      {label && (
        <span class={`quiet clipped ${styles.label}`} title={label}>
          {label}
        </span>
      )}
      {isTwoSided && (
        <>
          <ValueChip value={before} />
          <span class="quiet" role="img" aria-label="becomes">
            →
          </span>
        </>
      )}
      <ValueChip value={isTwoSided ? after : (after ?? before)} />
    </p>
  );
}

function drawRow({ name, action, lines, followers }: ChangeRow): JSX.Element {
  const [word, tone] = ACTIONS[action];
  return (
    <div class={styles.row}>
      <div class={styles.head}>
        <strong>
          <VariableName name={name} />
        </strong>
        <Tag tone={tone}>{word}</Tag>
      </div>
      {lines.map((line, index) => (
        <Line
          key={index}
          line={line}
          isTwoSided={action !== 'added' && action !== 'removed'}
        />
      ))}
      {followers > 0 && (
        <p class="quiet">
          Also changes {countOf(followers, 'other token')}, through aliases.
        </p>
      )}
    </div>
  );
}

/** Each token before and after, with swatches. */
export function ChangeList({
  rows,
}: {
  rows: readonly ChangeRow[];
}): JSX.Element {
  return (
    <VirtualList
      label="Before and after"
      items={rows}
      keyOf={keyOf}
      estimate={52}
    >
      {drawRow}
    </VirtualList>
  );
}
