import type { ComponentChildren, JSX } from 'preact';
import { Spinner } from './spinner';
import styles from './icon-button.module.css';

interface Props {
  label: string;
  children: ComponentChildren;
  /** Shows a spinner in place of the icon. */
  busy?: boolean;
  onClick(): void;
}

export function IconButton(props: Props): JSX.Element {
  const { label, children, busy, onClick } = props;
  return (
    <button
      class={styles.button}
      aria-label={label}
      aria-busy={busy}
      title={label}
      onClick={onClick}
    >
      {busy ? <Spinner /> : children}
    </button>
  );
}
