import { IconClose24 } from '@create-figma-plugin/ui';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from '../controls/icon-button';
import { Footer } from './footer';
import { Notices } from './notices';
import styles from './sheet.module.css';

interface Props {
  title: string;
  children: ComponentChildren;
  /** Stays in view above the buttons, however long the form is. */
  notice?: ComponentChildren;
  footer: ComponentChildren;
  busy?: boolean;
  /** Its fields are optional, so the focus starts at its top. */
  isForReading?: boolean;
  /** Called for Enter in a text field. */
  onSubmit?(): void;
  onClose(): void;
}

/** A form that covers a tab. Give it to a `SheetHost`. */
export function Sheet(props: Props): JSX.Element {
  const { title, children, notice, footer, busy, onSubmit, onClose } = props;
  const sheet = useRef<HTMLDivElement>(null);
  // Writing takes the focus from the form; it returns if the form stays open.
  useLayoutEffect(() => {
    const field = sheet.current?.querySelector<HTMLElement>('[type=text]');
    (busy || props.isForReading || !field ? sheet.current : field)?.focus();
  }, [busy]);

  // Figma's frame may not submit forms, so Enter is handled by hand.
  function onKeyDown({ key, target, isComposing }: KeyboardEvent): void {
    if (busy || isComposing) return;
    if (key === 'Escape') onClose();
    const typing = target instanceof Element && target.matches('[type=text]');
    if (key === 'Enter' && typing) onSubmit?.();
  }

  return (
    <div
      ref={sheet}
      class={styles.sheet}
      role="dialog"
      aria-label={title}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <div class={styles.title} inert={busy}>
        <h2 class="clipped" title={title}>
          {title}
        </h2>
        <IconButton label="Close" onClick={onClose}>
          <IconClose24 />
        </IconButton>
      </div>
      <div class={styles.body} inert={busy}>
        {children}
      </div>
      <Notices>{notice}</Notices>
      <Footer>{footer}</Footer>
    </div>
  );
}
