import type { ComponentChildren, JSX } from 'preact';
import styles from './icon-button.module.css';

interface Props {
  label: string;
  children: ComponentChildren;
  onClick(): void;
}

export function IconButton({ label, children, onClick }: Props): JSX.Element {
  return (
    <button
      class={styles.button}
      aria-label={label}
      title={label}
      onClick={onClick}
    >
      {children}
    </button>
  );
}
