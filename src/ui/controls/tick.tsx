import { IconCheck16, IconMixed16 } from '@create-figma-plugin/ui';
import type { ComponentChildren, JSX } from 'preact';
import styles from './tick.module.css';

export type TickState = boolean | 'mixed';

interface Props {
  label: string;
  value: TickState;
  /** Text beside the box. Without it, the box stands at the start of a row. */
  children?: ComponentChildren;
  onChange(ticked: boolean): void;
}

/** The state of a box that stands for several others. */
export function tickState(ticked: number, total: number): TickState {
  return ticked > 0 && (ticked === total || 'mixed');
}

/** Its mark follows the input by CSS, so a click shows before any slow redraw. */
export function Tick({ label, value, children, onChange }: Props): JSX.Element {
  return (
    <label class={styles.tick}>
      <span class={styles.box}>
        <input
          type="checkbox"
          aria-label={label}
          checked={value === true}
          indeterminate={value === 'mixed'}
          onChange={({ currentTarget }) => onChange(currentTarget.checked)}
        />
        <span>{value === 'mixed' ? <IconMixed16 /> : <IconCheck16 />}</span>
      </span>
      {children}
    </label>
  );
}
