import type { JSX } from 'preact';
import { givenValue } from '../../../core/features/ensure/given-value';
import { showValue } from '../../../core/figma/file/show-value';
import type { ModeSelection } from '../../../core/figma/file/value-graph';
import {
  aliasTo,
  type VariableType,
} from '../../../core/figma/file/variable-value';
import { Select } from '../../controls/select';
import { TextField } from '../../controls/text-field';
import { searchWords } from '../../list/search-words';
import { ValueChip } from '../../values/value-chip';
import { showNumber } from '../../wording/count-of';
import type { Coverage } from '../cells/coverage';
import styles from './form.module.css';
import { readDraft, TYPES, type ValueDraft } from './value-draft';

const KINDS = [
  { value: 'value', text: 'Value' },
  { value: 'alias', text: 'Alias' },
] as const;
const MOST_MATCHES = 6;

interface Props {
  coverage: Coverage;
  label: string;
  type: VariableType;
  /** The variable being edited, which cannot alias itself. */
  selfId?: string;
  /** The modes that swatches are shown in. */
  modes: ModeSelection;
  draft: ValueDraft;
  onChange(draft: ValueDraft): void;
}

export function ValueField(props: Props): JSX.Element {
  const { coverage, label, type, modes, draft, onChange } = props;
  const { graph } = coverage.audit;
  const { value, problem } = readDraft(draft, type);
  const given = givenValue(value, type, graph.colorProfile);
  const isAlias = draft.kind === 'alias';
  const searching = isAlias && !draft.aliasId;
  return (
    <div class={styles.value}>
      <Select<ValueDraft['kind']>
        label={`Kind of ${label}`}
        options={KINDS}
        value={draft.kind}
        onChange={(kind) => onChange({ kind, text: '' })}
      />
      <TextField
        label={label}
        placeholder={
          isAlias ? 'Search variables' : `e.g. ${TYPES[type].example}`
        }
        value={draft.text}
        problem={isAlias ? undefined : problem}
        onInput={(text) => onChange({ kind: draft.kind, text })}
      />
      {type === 'COLOR' && given !== undefined && (
        <div class={styles.below}>
          <ValueChip value={showValue(graph, given, modes)} />
        </div>
      )}
      {searching && <AliasMatches {...props} />}
    </div>
  );
}

function AliasMatches(props: Props): JSX.Element {
  const { coverage, type, selfId, modes, draft, onChange } = props;
  const { graph, collections } = coverage.audit;
  const words = searchWords(draft.text);
  const matches = collections
    .flatMap((collection) =>
      collection.variables
        .filter((variable) => variable.type === type && variable.id !== selfId)
        .filter(({ name }) => words.every((word) => word.test(name)))
        .map(({ id, name }) => ({ id, name, home: collection.name })),
    )
    // The shortest first, so that a whole name is never crowded out by longer ones.
    .sort((a, b) => a.name.length - b.name.length);
  return (
    <div class={styles.matches} role="group" aria-label="Matching variables">
      {matches.slice(0, MOST_MATCHES).map(({ id, name, home }) => (
        <button
          key={id}
          onClick={({ currentTarget }) => {
            currentTarget
              .closest(`.${styles.value}`)
              ?.querySelector('input')
              ?.focus();
            onChange({ kind: 'alias', text: name, aliasId: id });
          }}
        >
          <ValueChip value={showValue(graph, aliasTo(id), modes)} />
          <span class="quiet">{home}</span>
        </button>
      ))}
      {matches.length === 0 && (
        <p class="quiet">No variable of this type matches.</p>
      )}
      {matches.length > MOST_MATCHES && (
        <p class="quiet">
          Type to narrow {showNumber(matches.length)} matches.
        </p>
      )}
    </div>
  );
}
