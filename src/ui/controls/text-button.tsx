import type { ButtonHTMLAttributes, JSX } from 'preact';
import styles from './text-button.module.css';

/** A button that reads as a link, for an action inside a row or a sentence. */
export function TextButton(props: ButtonHTMLAttributes): JSX.Element {
  return <button {...props} class={styles.button} />;
}
