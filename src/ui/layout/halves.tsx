import type { ComponentChildren, JSX } from 'preact';
import styles from './layout.module.css';

/** Two controls side by side. */
export function Halves(props: { children: ComponentChildren }): JSX.Element {
  return <div class={styles.halves}>{props.children}</div>;
}
