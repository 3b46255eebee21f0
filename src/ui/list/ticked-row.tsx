import type { ComponentChildren, JSX } from 'preact';
import styles from './ticked-row.module.css';

interface Props {
  /** `ruled` has a line above it; `heading` starts a group. */
  look?: 'ruled' | 'heading';
  /** Its place is kept even if there is none, so that names line up. */
  tick: ComponentChildren;
  head: ComponentChildren;
  children: ComponentChildren;
}

/** A row with a tick, a first line beside it, and details under that line. */
export function TickedRow({ look, tick, head, children }: Props): JSX.Element {
  return (
    <div class={`${styles.row} ${look ? styles[look] : ''}`}>
      <div>{tick}</div>
      <div class={styles.head}>{head}</div>
      <div class={styles.body}>{children}</div>
    </div>
  );
}
