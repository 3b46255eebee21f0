import { IconSearch24 } from '@create-figma-plugin/ui';
import type { JSX } from 'preact';
import styles from './text-field.module.css';

interface Props {
  label: string;
  value: string;
  onInput(text: string): void;
}

/** Narrows the list under it. Escape clears it. */
export function SearchField({ label, value, onInput }: Props): JSX.Element {
  return (
    <div class={`${styles.field} ${styles.search}`}>
      <IconSearch24 />
      <input
        type="text"
        autocomplete="off"
        spellcheck={false}
        aria-label={label}
        placeholder="Search"
        value={value}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
        onKeyDown={({ key, isComposing }) => {
          if (key === 'Escape' && !isComposing) onInput('');
        }}
      />
    </div>
  );
}
