import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Client } from '../../../core/features/protocol/client';
import { countLayers } from '../../../core/features/protocol/scan-layers';
import type { Snapshot } from '../../../core/figma/file/snapshot';
import { errorData } from '../../../core/model/findings/method-error';
import {
  cancellableClient,
  type CancellableClient,
} from '../../sandbox/cancellable-client';

type UsageState =
  | { status: 'idle'; error?: string }
  | { status: 'counting' }
  /** By variable id. */
  | { status: 'counted'; layers: ReadonlyMap<string, number> };

export type Usage = UsageState & { count(): void; cancel(): void };

/** How many layers use each variable. That takes loading every page, so it waits to be asked. */
export function useUsage(client: Client, snapshot: Snapshot): Usage {
  const [state, setState] = useState<UsageState>({ status: 'idle' });
  const running = useRef<CancellableClient>();

  // A count is only as fresh as the reading of the file that it was made beside.
  useEffect(() => {
    setState((old) => (old.status === 'counted' ? { status: 'idle' } : old));
  }, [snapshot]);

  async function count(): Promise<void> {
    if (running.current) return;
    running.current = cancellableClient(client);
    setState({ status: 'counting' });
    try {
      setState({
        status: 'counted',
        layers: await countLayers(running.current),
      });
    } catch (thrown) {
      const { code, message } = errorData(thrown);
      setState({
        status: 'idle',
        error: code === 'CANCELLED' ? undefined : message,
      });
    }
    running.current = undefined;
  }

  return useMemo(
    () => ({
      ...state,
      count: () => void count(),
      cancel: () => running.current?.cancel(),
    }),
    [state],
  );
}
