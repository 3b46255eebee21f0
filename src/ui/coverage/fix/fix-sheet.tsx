import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { CellAddress } from '../../../core/audit/coverage/audit';
import type { Fix } from '../../../core/features/ensure/plan-fixes';
import { TextField } from '../../controls/text-field';
import { Field } from '../../layout/field';
import { countOf } from '../../wording/count-of';
import type { Coverage } from '../cells/coverage';
import type { Writer } from './use-writer';
import { FixCells } from './fix-cells';
import { cellsOf, fixWork } from './fix-work';
import { FormSheet } from './form-sheet';
import styles from './form.module.css';
import { useFixForm } from './use-fix-form';

const REMEDIES: { kind: Fix['kind']; label: string; help: string }[] = [
  {
    kind: 'refresh',
    label: 'Update',
    help: 'Copies the present value of the mode that the fallback follows.',
  },
  {
    kind: 'set',
    label: 'Set a value',
    help: 'A field left empty changes nothing.',
  },
  {
    kind: 'confirm',
    label: 'Same on purpose',
    help: 'Keeps what Figma shows now, and counts it as set.',
  },
  {
    kind: 'fallback',
    label: 'Fallback',
    help: "Takes another mode's value for now. Say which mode, and why.",
  },
];

interface Props {
  coverage: Coverage;
  addresses: readonly CellAddress[];
  writer: Writer;
  onFixed(cells: readonly CellAddress[]): void;
  onClose(): void;
}

export function FixSheet(props: Props): JSX.Element {
  const { coverage, addresses, writer, onFixed, onClose } = props;
  const { snapshot } = coverage;
  const cells = useMemo(() => coverage.place(addresses), [coverage, addresses]);
  const form = useFixForm(cells);
  const fixed = cellsOf(form.fixes);
  const ready = fixed.length > 0 && !snapshot.readOnly;
  const anyStale = cells.some(({ cell }) => cell.stale);
  // Confirming an alias that leads nowhere would mend nothing.
  const allBroken = cells.every(({ cell }) => cell.broken);
  const offered = {
    set: true,
    fallback: true,
    confirm: !allBroken,
    refresh: anyStale,
  };
  const remedies = REMEDIES.filter(({ kind }) => offered[kind]);

  function submit(): void {
    if (!ready) return;
    void writer
      .run(fixWork(snapshot, form.fixes))
      .then((done) => done && onFixed(fixed));
  }

  return (
    <FormSheet
      title={`Fix ${countOf(cells.length, 'value')}`}
      action={
        fixed.length > 1
          ? `Apply to ${countOf(fixed.length, 'value')}`
          : 'Apply'
      }
      ready={ready}
      writer={writer}
      onSubmit={submit}
      onClose={onClose}
    >
      {snapshot.readOnly ? (
        <p class="quiet">This file is view only: fixes need edit access.</p>
      ) : (
        <Field>
          <div class={styles.remedies} role="radiogroup" aria-label="Fix">
            {remedies.map(({ kind, label }) => (
              <label key={kind}>
                <input
                  type="radio"
                  name="remedy"
                  checked={form.kind === kind}
                  onChange={() => form.change({ kind })}
                />
                {label}
              </label>
            ))}
          </div>
          <p class="quiet">
            {remedies.find(({ kind }) => kind === form.kind)?.help}
          </p>
          {form.kind === 'fallback' && (
            <TextField
              label="Reason"
              value={form.reason}
              problem={form.reasonProblem}
              onInput={(reason) => form.change({ reason })}
            />
          )}
        </Field>
      )}
      {cells.length === 0 && <p>These values are no longer in the file.</p>}
      <FixCells coverage={coverage} cells={cells} form={form} />
    </FormSheet>
  );
}
