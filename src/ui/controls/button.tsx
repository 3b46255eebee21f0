import type { ComponentChildren, JSX } from 'preact';
import { Spinner } from './spinner';
import styles from './button.module.css';

interface Props {
  children: ComponentChildren;
  secondary?: boolean;
  danger?: boolean;
  disabled?: boolean;
  /** Ignores clicks, but unlike a disabled button keeps the focus. */
  loading?: boolean;
  /** For one of several answers: whether it is the chosen one. */
  pressed?: boolean;
  title?: string;
  onClick(): void;
}

/** Our own, because the library's drops the focus on Escape and lacks contrast. */
export function Button(props: Props): JSX.Element {
  const { children, secondary, danger, disabled, loading, title, onClick } =
    props;
  const filled = danger ? styles.danger : styles.primary;
  return (
    <button
      class={`${styles.button} ${secondary ? styles.secondary : filled}`}
      title={title}
      aria-pressed={props.pressed}
      disabled={disabled}
      aria-disabled={loading || undefined}
      onClick={loading ? undefined : onClick}
    >
      <span>{children}</span>
      {loading && <Spinner />}
    </button>
  );
}
