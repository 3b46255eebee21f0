import type { JSX } from 'preact';
import type { CellAddress } from '../../../core/audit/coverage/audit';
import type { BindOffer, LayerIssue } from '../../../core/figma/file/layer';
import { Disclosure } from '../../controls/disclosure';
import { Select } from '../../controls/select';
import { TextButton } from '../../controls/text-button';
import { Tag } from '../../values/tag';
import { showNumber } from '../../wording/count-of';
import type { Coverage } from '../cells/coverage';
import styles from '../cells/rows.module.css';
import type { Layers } from './use-layer-scan';

export interface LayerActions {
  coverage: Coverage;
  layers: Layers;
  onFix(cells: readonly CellAddress[]): void;
  /** The offer that was picked, or else the best. */
  offerOf(issue: LayerIssue): BindOffer | undefined;
  onPick(issue: LayerIssue, variableId: string): void;
}

const TITLES: Record<LayerIssue['kind'], string> = {
  missing: 'No value in their mode',
  broken: 'Bound to a broken alias',
  deleted: 'Bound to a deleted variable',
  fallback: 'Falling back',
  'hard-coded': 'Hard-coded, and equal to a variable',
};

/** Fix or Bind, for one issue or a group. A library's gap cannot be fixed here. */
function Action(
  props: LayerActions & { issues: LayerIssue[]; name?: string },
): JSX.Element | null {
  const { coverage, layers, issues, name, offerOf, onFix } = props;
  if (coverage.snapshot.readOnly) return null;
  const gaps = coverage.place(issues.flatMap(({ gap }) => gap ?? []));
  if (gaps.length > 0) {
    return (
      <TextButton
        aria-label={name && `Fix ${name}`}
        onClick={() => onFix(gaps)}
      >
        {name ? 'Fix…' : 'Fix all…'}
      </TextButton>
    );
  }
  const chosen = issues.flatMap((issue) => {
    const offer = offerOf(issue);
    return offer ? { issue, offer } : [];
  });
  if (chosen.length === 0) return null;
  return (
    <TextButton
      aria-label={name && `Bind ${name}`}
      onClick={() => layers.bind(chosen)}
    >
      {name ? 'Bind' : 'Bind all'}
    </TextButton>
  );
}

interface GroupProps extends LayerActions {
  kind: LayerIssue['kind'];
  issues: LayerIssue[];
  open: boolean;
  onToggle(): void;
}

export function IssueGroupRow(props: GroupProps): JSX.Element {
  const { kind, issues, open, onToggle } = props;
  return (
    <div class={`${styles.group} ${styles.section}`}>
      <div class={styles.body}>
        <Disclosure open={open} onToggle={onToggle}>
          <strong>{TITLES[kind]}</strong>{' '}
          <span class="quiet">{showNumber(issues.length)}</span>
        </Disclosure>
      </div>
      {issues.length > 1 && <Action {...props} />}
    </div>
  );
}

export function IssueRow(
  props: LayerActions & { issue: LayerIssue },
): JSX.Element {
  const { issue, layers, offerOf, onPick } = props;
  const { layer, label, message, offers = [] } = issue;
  const name = `${label} of ${layer.name}`;
  const refusal = layers.refusals.get(issue.key);
  const where =
    layers.scan?.scope === 'file' ? `${label} · ${layer.page}` : label;
  return (
    <div class={`${styles.member} ${styles.layer}`}>
      <div class={styles.body}>
        <button
          data-primary
          title="Select this layer"
          onClick={() => layers.select(layer.id)}
        >
          <strong>{layer.name}</strong> <span class="quiet">· {where}</span>
          <br />
          {message}
        </button>
        {offers.length > 1 && (
          <Select
            label={`Variable for ${name}`}
            options={offers.map((offer) => ({
              value: offer.offer.variableId,
              text: offer.name,
            }))}
            value={offerOf(issue)?.variableId ?? ''}
            onChange={(id) => onPick(issue, id)}
          />
        )}
        {refusal && (
          <p>
            <Tag tone="error">Refused</Tag> {refusal}
          </p>
        )}
      </div>
      <Action {...props} issues={[issue]} name={name} />
    </div>
  );
}
