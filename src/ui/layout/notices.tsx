import type { ComponentChildren, JSX } from 'preact';
import styles from './layout.module.css';

/** Banners above the footer, which take no room while there are none. */
export function Notices(props: { children: ComponentChildren }): JSX.Element {
  return <div class={styles.notices}>{props.children}</div>;
}
