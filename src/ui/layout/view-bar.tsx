import type { ComponentChildren, JSX } from 'preact';
import styles from './layout.module.css';

/** The strip that switches between a tab's views, and a note at its end. */
export function ViewBar(props: { children: ComponentChildren }): JSX.Element {
  return <div class={styles.viewBar}>{props.children}</div>;
}
