import { useRef, useState } from 'preact/hooks';
import type { Plan } from '../../../core/sync/plan/plan';
import { applySteps } from '../../../core/features/protocol/apply-steps';
import type { Client } from '../../../core/features/protocol/client';
import {
  errorData,
  type ErrorData,
} from '../../../core/model/findings/method-error';
import type { Progress } from '../../../core/features/protocol/methods';
import {
  cancellableClient,
  type CancellableClient,
} from '../../sandbox/cancellable-client';
import type { FigmaFile } from '../../sandbox/use-figma-file';
import { describeWrites } from './describe-plan';

export type Outcome =
  { kind: 'pushed'; text: string } | { kind: 'failed'; error: ErrorData };

export interface Push {
  /** Present while the steps are being applied. */
  progress?: Progress;
  outcome?: Outcome;
  start(plan: Plan): void;
  cancel(): void;
  dismiss(): void;
}

export function usePush(
  client: Client,
  file: FigmaFile,
  onPushed: () => void,
): Push {
  const [progress, setProgress] = useState<Progress>();
  const [outcome, setOutcome] = useState<Outcome>();
  const running = useRef<CancellableClient>();

  async function apply(plan: Plan, via: Client): Promise<Outcome> {
    try {
      await applySteps(via, plan.steps, setProgress);
      onPushed();
      return { kind: 'pushed', text: describeWrites(plan) };
    } catch (error) {
      return { kind: 'failed', error: errorData(error) };
    } finally {
      setProgress(undefined);
    }
  }

  async function run(plan: Plan): Promise<void> {
    if (running.current) return;
    const via = (running.current = cancellableClient(client));
    setOutcome(undefined);
    setProgress({ phase: 'checking', done: 0, total: 0 });
    const result = await file.write(() => apply(plan, via));
    running.current = undefined;

    setOutcome(result);
  }

  return {
    progress,
    outcome,
    start: (plan) => void run(plan),
    cancel: () => running.current?.cancel(),
    dismiss: () => setOutcome(undefined),
  };
}
