import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Edit } from '../protocol';

const KINDS = {
  COLOR: 'Colour variable',
  FLOAT: 'Number variable',
  STRING: 'String variable',
  BOOLEAN: 'Boolean variable',
  TIMING: 'Timing variable',
  EASING: 'Easing variable',
  mode: 'Mode',
  collection: 'Collection',
};

type Kind = keyof typeof KINDS;

interface Props {
  collectionId: string | undefined;
  onEdit(edit: Edit): void;
}

/** Adds a collection, or a variable or mode to the selected one. */
export function AddForm({ collectionId, onEdit }: Props): JSX.Element {
  const [chosen, choose] = useState<Kind>('COLOR');
  const [name, setName] = useState('');
  const kind = collectionId === undefined ? 'collection' : chosen;

  function toEdit(): Edit {
    if (kind === 'collection' || collectionId === undefined) {
      return { kind: 'addCollection', name };
    }
    if (kind === 'mode') return { kind: 'addMode', collectionId, name };
    return { kind: 'addVariable', collectionId, name, resolvedType: kind };
  }

  function submit(event: Event): void {
    event.preventDefault();
    onEdit(toEdit());
    setName('');
  }

  return (
    <form class="bar foot" onSubmit={submit}>
      <select
        aria-label="What to add"
        value={kind}
        disabled={collectionId === undefined}
        onChange={({ currentTarget }) => choose(currentTarget.value as Kind)}
      >
        {Object.entries(KINDS).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <input
        aria-label="Name to add"
        placeholder="Name"
        required
        value={name}
        onInput={({ currentTarget }) => setName(currentTarget.value)}
      />
      <button>Add</button>
      <span class="hint">Type {'{name}'} in a cell to make an alias.</span>
    </form>
  );
}
