import {
  IconApprovedCheckmark16,
  IconClose16,
  IconInfo16,
  IconWarning16,
} from '@create-figma-plugin/ui';
import type { ComponentChildren, JSX } from 'preact';
import styles from './banner.module.css';

const ICONS = {
  info: IconInfo16,
  success: IconApprovedCheckmark16,
  warning: IconWarning16,
  error: IconWarning16,
};

interface Props {
  tone: keyof typeof ICONS;
  title: string;
  children?: ComponentChildren;
  /** Buttons that act on the message. */
  actions?: ComponentChildren;
  /** Controls that keep their own look, where those of `actions` read as links. */
  below?: ComponentChildren;
  onDismiss?(): void;
}

export function Banner(props: Props): JSX.Element {
  const { tone, title, children, actions, below, onDismiss } = props;
  const Icon = ICONS[tone];
  return (
    <div
      class={`${styles.banner} tint-${tone}`}
      role={tone === 'error' ? 'alert' : 'status'}
    >
      <Icon />
      <div class={styles.body}>
        <p>
          <strong>{title}.</strong> {children}
        </p>
        {actions && <div class={styles.actions}>{actions}</div>}
        {below}
      </div>
      {onDismiss && (
        <button class={styles.dismiss} aria-label="Dismiss" onClick={onDismiss}>
          <IconClose16 />
        </button>
      )}
    </div>
  );
}
