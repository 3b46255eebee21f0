import { IconChevronDown16, IconChevronRight16 } from '@create-figma-plugin/ui';
import type { ComponentChildren, JSX } from 'preact';
import styles from './disclosure.module.css';

interface Props {
  open: boolean;
  onToggle(): void;
  children: ComponentChildren;
}

/** The title of something that folds. What it reveals is drawn by the caller. */
export function Disclosure({ open, onToggle, children }: Props): JSX.Element {
  return (
    <button class={styles.disclosure} aria-expanded={open} onClick={onToggle}>
      {open ? <IconChevronDown16 /> : <IconChevronRight16 />}
      <span>{children}</span>
    </button>
  );
}
