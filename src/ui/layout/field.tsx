import type { ComponentChildren, JSX } from 'preact';
import styles from './layout.module.css';

/** A control with its caption and its notes. */
export function Field(props: { children: ComponentChildren }): JSX.Element {
  return <div class={styles.field}>{props.children}</div>;
}
