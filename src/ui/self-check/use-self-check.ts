import { useEffect, useRef, useState } from 'preact/hooks';
import type { Client } from '../../core/features/protocol/client';
import type { CleanUp } from '../../core/features/protocol/self-check';
import type { Observations } from '../../core/features/self-check/facts/all-facts';
import {
  runSelfCheck,
  type SelfCheck,
  type Stage,
} from '../../core/features/self-check/run-self-check';
import {
  cancellableClient,
  type CancellableClient,
} from '../sandbox/cancellable-client';

export type SelfCheckState =
  | { step: 'asking'; leftovers: number; removal?: { cleanUp?: CleanUp } }
  | { step: 'running'; stage: Stage }
  | { step: 'done'; check: SelfCheck; seconds: number };

export interface SelfCheckControl {
  state: SelfCheckState;
  run(): Promise<void>;
  cancel(): void;
  /** Removes what an earlier run left, without running again. */
  removeLeftovers(): Promise<void>;
}

export function useSelfCheck(
  client: Client,
  probeFrame: () => Observations,
): SelfCheckControl {
  const [state, setState] = useState<SelfCheckState>({
    step: 'asking',
    leftovers: 0,
  });
  const work = useRef<CancellableClient>();

  useEffect(() => {
    client.call('count_scratch', {}).then(
      (leftovers) =>
        setState((now) =>
          now.step === 'asking' ? { ...now, leftovers } : now,
        ),
      // A run looks again, and reports what it finds.
      () => undefined,
    );
  }, [client]);

  return {
    state,
    async run() {
      const start = performance.now();
      const cancellable = (work.current = cancellableClient(client));
      const check = await runSelfCheck(client, {
        cancellable,
        onStage: (stage) => setState({ step: 'running', stage }),
      });
      Object.assign(check.observations, probeFrame());
      setState({
        step: 'done',
        check,
        seconds: Math.ceil((performance.now() - start) / 1000),
      });
    },
    cancel: () => work.current?.cancel(),
    async removeLeftovers() {
      const cleanUp = await client
        .call('remove_scratch', {})
        .catch(() => undefined);
      setState((now) =>
        now.step === 'asking'
          ? { step: 'asking', leftovers: 0, removal: { cleanUp } }
          : now,
      );
    },
  };
}
