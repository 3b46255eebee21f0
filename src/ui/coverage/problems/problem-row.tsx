import type { JSX } from 'preact';
import type { CellAddress } from '../../../core/audit/coverage/audit';
import { Disclosure } from '../../controls/disclosure';
import { TextButton } from '../../controls/text-button';
import { Tick } from '../../controls/tick';
import { FindingDetails } from '../../findings/finding-details';
import { SeverityTag } from '../../findings/severity-tag';
import { VariableName } from '../../values/variable-name';
import { countOf } from '../../wording/count-of';
import type { Coverage } from '../cells/coverage';
import styles from '../cells/rows.module.css';
import { ModeValues } from './mode-values';
import type { ProblemItem } from './problem-items';
import type { TickedCells } from './use-ticked-cells';

export interface ProblemActions {
  coverage: Coverage;
  ticked: TickedCells;
  onFix(cells: readonly CellAddress[]): void;
  onConfirm(cells: readonly CellAddress[]): void;
}

interface Props extends ProblemActions {
  item: ProblemItem;
  open: boolean;
  onToggle(): void;
}

export function ProblemRow(props: Props): JSX.Element {
  const { item, coverage, ticked, open, onToggle, onFix, onConfirm } = props;
  if (item.kind === 'section') {
    return (
      <p class={styles.section}>
        <strong>{item.title}.</strong> <span class="quiet">{item.text}</span>
      </p>
    );
  }

  const { cells } = item;
  const fixable = cells.length > 0 && !coverage.snapshot.readOnly;
  const values = <ModeValues coverage={coverage} cells={cells} />;
  const collectionName = (id: string): string | undefined =>
    coverage.audit.collections.find((collection) => collection.id === id)?.name;
  const tick = (name: string): JSX.Element | false =>
    fixable && (
      <Tick
        label={name}
        value={ticked.stateOf(cells)}
        onChange={(on) => ticked.set(cells, on)}
      />
    );
  const fix = (name: string): JSX.Element | false =>
    fixable && (
      <TextButton
        data-primary
        aria-label={`Fix ${name}`}
        onClick={() => onFix(cells)}
      >
        Fix…
      </TextButton>
    );

  switch (item.kind) {
    case 'problems': {
      const { title, severity, problems } = item;
      return (
        <div class={styles.group}>
          {tick(title)}
          <div class={styles.body}>
            <Disclosure open={open} onToggle={onToggle}>
              {title}
            </Disclosure>
            <div class={styles.under}>
              <div class={styles.line}>
                <SeverityTag severity={severity} count={problems.length} />
                <span class="quiet">{collectionName(item.collectionId)}</span>
              </div>
            </div>
          </div>
          {fix(title)}
        </div>
      );
    }
    case 'problem': {
      const { problem } = item;
      const name =
        coverage.audit.graph.variables.get(problem.variableId ?? '')?.name ??
        problem.message;
      return (
        <div class={styles.member}>
          {tick(name)}
          <div class={styles.body}>
            <p>{problem.message}</p>
            {values}
            {cells.length === 0 && <FindingDetails finding={problem} />}
          </div>
          {fix(name)}
        </div>
      );
    }
    case 'suspects': {
      const { title, reason, collectionId } = item.group;
      const several = cells.some(
        (address) => address.variableId !== cells[0]?.variableId,
      );
      const heading = (
        <>
          <strong>
            <VariableName name={title} />
          </strong>{' '}
          <span class="quiet">· {collectionName(collectionId)}</span>
        </>
      );
      return (
        <div class={styles.group}>
          {tick(title)}
          <div class={styles.body}>
            {several ? (
              <Disclosure open={open} onToggle={onToggle}>
                {heading}
              </Disclosure>
            ) : (
              <p class={styles.plain}>{heading}</p>
            )}
            <div class={styles.under}>
              <p class="quiet">{reason}</p>
              {values}
              {fixable && (
                <div class={styles.line}>
                  {fix(title)}
                  <TextButton
                    aria-label={`Same on purpose: ${title}`}
                    onClick={() => onConfirm(cells)}
                  >
                    Same on purpose
                  </TextButton>
                </div>
              )}
            </div>
          </div>
        </div>
      );
    }
    case 'suspect': {
      const name = coverage.place(cells)[0]?.variable.name ?? '';
      return (
        <div class={styles.member}>
          {tick(name)}
          <div class={styles.body}>
            <p>
              <VariableName name={name} />
            </p>
            {values}
          </div>
          {fix(name)}
        </div>
      );
    }
    case 'quiet':
      return (
        <div class={`${styles.group} ${styles.section}`}>
          {tick('Probably the same on purpose')}
          <div class={styles.body}>
            <Disclosure open={open} onToggle={onToggle}>
              <strong>Probably the same on purpose.</strong>{' '}
              <span class="quiet">{countOf(cells.length, 'value')}</span>
            </Disclosure>
          </div>
        </div>
      );
  }
}
