import type { JSX } from 'preact';
import type { ShownValue } from '../../core/figma/file/show-value';
import styles from './value-chip.module.css';

interface Props {
  value: ShownValue | undefined;
  /** What to say where there is no value. */
  absent?: string;
}

/** A value with its swatch. An alias is boxed, as in Figma's variables table. */
export function ValueChip({ value, absent = 'none' }: Props): JSX.Element {
  if (!value || value.text === '') {
    return <span class={styles.absent}>{value ? 'empty' : absent}</span>;
  }
  const { text, swatch, alias } = value;
  return (
    <span class={`${styles.chip} ${alias ? styles.alias : ''}`} title={text}>
      {swatch && (
        <span class={styles.swatch}>
          <span style={{ backgroundColor: swatch }} />
        </span>
      )}
      {alias && <span class="unseen">alias of </span>}
      <span class="clipped">
        <bdi>{text}</bdi>
      </span>
    </span>
  );
}
