import type { JSX } from 'preact';
import type { Client } from '../../core/features/protocol/client';
import type { Observations } from '../../core/features/self-check/facts/all-facts';
import { EmptyState } from '../feedback/empty-state';
import { ProgressBar } from '../feedback/progress-bar';
import { Consent } from './consent';
import { Results } from './results';
import styles from './self-check.module.css';
import { useSelfCheck } from './use-self-check';

interface Props {
  client: Client;
  probeFrame(): Observations;
}

export function SelfCheckPanel({ client, probeFrame }: Props): JSX.Element {
  const { state, run, cancel, removeLeftovers } = useSelfCheck(
    client,
    probeFrame,
  );
  return (
    <main class={styles.panel}>
      {state.step === 'asking' && (
        <Consent {...state} onRun={run} onRemove={removeLeftovers} />
      )}
      {state.step === 'running' && (
        <EmptyState
          title="The self-check is running"
          text="Keep this window open and Figma in front. Cancel cleans up too."
        >
          <ProgressBar {...state.stage} onCancel={cancel} />
        </EmptyState>
      )}
      {state.step === 'done' && <Results {...state} onRun={run} />}
    </main>
  );
}
