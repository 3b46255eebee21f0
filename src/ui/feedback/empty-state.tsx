import type { ComponentChildren, JSX } from 'preact';
import styles from './empty-state.module.css';

interface Props {
  title?: string;
  text?: string;
  /** What to do next, or the progress of what is awaited. */
  children?: ComponentChildren;
}

/** Fills the place of a list that is empty, not ready or has failed. */
export function EmptyState({ title, text, children }: Props): JSX.Element {
  return (
    <div class={styles.state}>
      {title && <h2>{title}</h2>}
      {text && <p class="quiet">{text}</p>}
      {children}
    </div>
  );
}
