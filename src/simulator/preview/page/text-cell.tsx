import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  label: string;
  text: string;
  onCommit(text: string): void;
}

/** Edits text in place: Enter or leaving commits, Escape gives up. */
export function TextCell({ label, text, onCommit }: Props): JSX.Element {
  const [draft, setDraft] = useState<string>();

  function commit({ value }: HTMLInputElement): void {
    if (draft !== undefined && value !== text) onCommit(value);
    setDraft(undefined);
  }

  return (
    <input
      aria-label={label}
      title={text}
      spellcheck={false}
      value={draft ?? text}
      onInput={({ currentTarget }) => setDraft(currentTarget.value)}
      onBlur={({ currentTarget }) => commit(currentTarget)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Enter') commit(currentTarget);
        if (key === 'Escape') setDraft(undefined);
      }}
    />
  );
}
