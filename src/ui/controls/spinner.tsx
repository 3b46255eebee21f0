import type { JSX } from 'preact';
import styles from './spinner.module.css';

export function Spinner(): JSX.Element {
  return <span class={styles.spinner} />;
}
