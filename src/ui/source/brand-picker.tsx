import type { JSX } from 'preact';
import type { Reading } from '../../core/formats/read/read-tokens';
import { Select } from '../controls/select';
import styles from './brand-picker.module.css';

interface Props {
  reading: Reading;
  disabled: boolean;
  onChange(brand: string): void;
}

/** Draws nothing unless the tokens' config names brands. */
export function BrandPicker({
  reading,
  disabled,
  onChange,
}: Props): JSX.Element | null {
  const brands = Object.keys(reading.config.brands ?? {});
  if (brands.length === 0) return null;
  return (
    <div class={styles.picker} inert={disabled}>
      <span class="quiet">Brand</span>
      <Select
        label="Brand"
        options={brands.map((value) => ({ value, text: value }))}
        value={reading.brand ?? ''}
        onChange={onChange}
      />
    </div>
  );
}
