import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { VARIABLE_TYPES } from '../../../core/figma/file/variable-value';
import { Select } from '../../controls/select';
import { TextField } from '../../controls/text-field';
import { Field } from '../../layout/field';
import { Halves } from '../../layout/halves';
import type { Coverage } from '../cells/coverage';
import type { Writer } from './use-writer';
import { FormSheet } from './form-sheet';
import {
  checkVariable,
  ensureWork,
  type VariableEntries,
} from './new-variable';
import { EMPTY_DRAFT, TYPES } from './value-draft';
import { ValueField } from './value-field';

const TYPE_OPTIONS = VARIABLE_TYPES.map((value) => ({
  value,
  text: TYPES[value].word,
}));
const POLICIES = [
  { value: false, text: 'Modes left empty count as missing' },
  { value: true, text: 'Modes left empty fall back' },
];
const BLANK: VariableEntries = {
  name: '',
  type: 'COLOR',
  drafts: {},
  fallsBack: false,
};

interface Props {
  coverage: Coverage;
  writer: Writer;
  onClose(): void;
}

export function NewVariableSheet(props: Props): JSX.Element {
  const { coverage, writer, onClose } = props;
  const { collections } = coverage.audit;
  const [entries, setEntries] = useState(BLANK);
  const change = (next: Partial<VariableEntries>): void =>
    setEntries((before) => ({ ...before, ...next }));
  const { name, type, drafts, fallsBack } = entries;
  const collection =
    collections.find(({ id }) => id === entries.collectionId) ?? collections[0];
  const checked = collection && checkVariable(entries, collection);

  function submit(): void {
    if (!checked?.call) return;
    void writer.run(ensureWork(checked.call)).then((done) => done && onClose());
  }

  return (
    <FormSheet
      title="New variable"
      action="Create"
      ready={checked?.call !== undefined}
      writer={writer}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label="Name"
        placeholder="Name, such as text/muted"
        value={name}
        problem={writer.busy ? undefined : checked?.nameProblem}
        onInput={(text) => change({ name: text })}
      />
      <Halves>
        <Select
          label="Collection"
          options={collections.map((other) => ({
            value: other.id,
            text: other.name,
          }))}
          value={collection?.id}
          onChange={(collectionId) => change({ collectionId })}
        />
        <Select
          label="Type"
          options={TYPE_OPTIONS}
          value={type}
          onChange={(next) => change({ type: next, drafts: {} })}
        />
      </Halves>
      {collection?.modes.map((mode) => (
        <Field key={mode.id}>
          <p class="quiet">{mode.name}</p>
          <ValueField
            coverage={coverage}
            label={`Value in ${mode.name}`}
            type={type}
            modes={{ [collection.id]: mode.id }}
            draft={drafts[mode.id] ?? EMPTY_DRAFT}
            onChange={(draft) =>
              change({ drafts: { ...drafts, [mode.id]: draft } })
            }
          />
        </Field>
      ))}
      <Select
        label="Modes left empty"
        options={POLICIES}
        value={fallsBack}
        onChange={(next) => change({ fallsBack: next })}
      />
      {fallsBack && checked && (
        <TextField
          label="Reason"
          value={checked.reason}
          problem={checked.reasonProblem}
          onInput={(reason) => change({ reason })}
        />
      )}
    </FormSheet>
  );
}
