import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { useVirtualizer } from '../list/use-virtualizer';
import styles from './text-view.module.css';

const LINE_HEIGHT = 16;
const LONGEST_SHOWN = 2000;

function clip(line: string): string {
  return line.length > LONGEST_SHOWN
    ? `${line.slice(0, LONGEST_SHOWN)}…`
    : line;
}

interface Props {
  label: string;
  text: string;
  /** A class for a line, to tint it. */
  classOf?(line: string): string | undefined;
}

/** Read-only text of any length: only the lines in view are drawn. */
export function TextView(props: Props): JSX.Element {
  const { label, text, classOf } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const lines = useMemo(() => text.trimEnd().split('\n').map(clip), [text]);
  const columns = useMemo(
    () => lines.reduce((most, line) => Math.max(most, line.length), 0),
    [lines],
  );
  const virtualizer = useVirtualizer({
    scroller,
    count: lines.length,
    getItemKey: String,
    estimate: LINE_HEIGHT,
    activeIndex: 0,
  });
  return (
    <div
      ref={scroller}
      class={styles.view}
      role="region"
      aria-label={label}
      tabIndex={0}
    >
      <div
        style={{
          height: virtualizer.getTotalSize(),
          width: `${columns + 2}ch`,
        }}
      >
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <div
            key={index}
            class={classOf?.(lines[index] ?? '')}
            style={{ top: start }}
          >
            {lines[index]}
          </div>
        ))}
      </div>
    </div>
  );
}
