import { IconChevronDown16 } from '@create-figma-plugin/ui';
import type { JSX } from 'preact';
import styles from './select.module.css';

interface Props<Value> {
  label: string;
  options: readonly { value: Value; text: string }[];
  value: Value;
  onChange(value: Value): void;
}

/** Native, because the component library's dropdown is mute to screen readers. */
export function Select<Value>(props: Props<Value>): JSX.Element {
  const { label, options, value, onChange } = props;
  return (
    <div class={styles.select}>
      <select
        aria-label={label}
        value={options.findIndex((option) => option.value === value)}
        onChange={({ currentTarget }) => {
          const option = options[currentTarget.selectedIndex];
          if (option) onChange(option.value);
        }}
      >
        {options.map(({ text }, index) => (
          <option key={index} value={index}>
            {text}
          </option>
        ))}
      </select>
      <IconChevronDown16 />
    </div>
  );
}
