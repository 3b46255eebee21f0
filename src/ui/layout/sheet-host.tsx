import type { ComponentChildren, JSX } from 'preact';
import styles from './layout.module.css';

interface Props {
  /** The open sheet, if there is one. */
  sheet: JSX.Element | false | undefined;
  children: ComponentChildren;
}

/** What a sheet covers: kept as it was, and out of the keyboard's reach. */
export function SheetHost({ sheet, children }: Props): JSX.Element {
  return (
    <div class={`pane ${styles.frame}`}>
      <div class={`pane ${styles.covered}`} inert={!!sheet}>
        {children}
      </div>
      {sheet}
    </div>
  );
}
