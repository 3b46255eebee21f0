import type { ComponentChildren, JSX } from 'preact';
import styles from './layout.module.css';

/** The controls above a list. */
export function Toolbar(props: { children: ComponentChildren }): JSX.Element {
  return <div class={styles.toolbar}>{props.children}</div>;
}
