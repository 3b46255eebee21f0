import type { ComponentChildren, JSX } from 'preact';
import styles from './layout.module.css';

/** The bar of buttons under a tab or a sheet. Anything else takes the room left. */
export function Footer(props: { children: ComponentChildren }): JSX.Element {
  return <div class={styles.footer}>{props.children}</div>;
}
