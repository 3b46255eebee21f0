import { Checkbox } from '@create-figma-plugin/ui';
import { MIXED_BOOLEAN } from '@create-figma-plugin/utilities';
import type { JSX } from 'preact';
import styles from './tick.module.css';

interface Props {
  label: string;
  value: boolean | 'mixed';
  onChange(ticked: boolean): void;
}

/** A bare checkbox at the start of a row. */
export function Tick({ label, value, onChange }: Props): JSX.Element {
  return (
    <div class={styles.tick}>
      <Checkbox
        aria-label={label}
        value={value === 'mixed' ? MIXED_BOOLEAN : value}
        onValueChange={onChange}
      >
        {null}
      </Checkbox>
    </div>
  );
}
