import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import styles from './text-field.module.css';

interface Props {
  label: string;
  value: string;
  placeholder?: string;
  maxLength?: number;
  /** What is wrong with the text, shown under it. */
  problem?: string;
  /** Hides what is typed. */
  secret?: boolean;
  suggestions?: readonly string[];
  onFocus?(): void;
  onInput(text: string): void;
}

/** Native, because the library's text box swallows Escape and has no invalid state. */
export function TextField(props: Props): JSX.Element {
  const { label, value, placeholder, problem, onInput } = props;
  const { secret, suggestions, onFocus } = props;
  const id = useId();
  return (
    <div class={styles.field}>
      <input
        type={secret ? 'password' : 'text'}
        autocomplete="off"
        list={suggestions && `${id}-list`}
        onFocus={onFocus}
        spellcheck={false}
        aria-label={label}
        aria-invalid={problem !== undefined}
        aria-describedby={id}
        placeholder={placeholder}
        maxLength={props.maxLength}
        value={value}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
      )}
      <p id={id} aria-live="polite">
        {problem}
      </p>
    </div>
  );
}

/** For a few sentences. */
export function TextArea(
  props: Pick<
    Props,
    'label' | 'value' | 'placeholder' | 'maxLength' | 'onInput'
  >,
): JSX.Element {
  const { label, onInput, ...rest } = props;
  return (
    <div class={styles.field}>
      <textarea
        {...rest}
        aria-label={label}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
    </div>
  );
}
