import { useRef, useState } from 'preact/hooks';
import type { CellAddress } from '../../../core/audit/coverage/audit';
import type {
  BindOffer,
  LayerIssue,
  LayerScan,
} from '../../../core/figma/file/layer';
import { scanLayers } from '../../../core/features/protocol/scan-layers';
import type { Client } from '../../../core/features/protocol/client';
import {
  errorData,
  messageOf,
} from '../../../core/model/findings/method-error';
import type { Params, Progress } from '../../../core/features/protocol/methods';
import type { Notice } from '../../feedback/notice';
import {
  cancellableClient,
  type CancellableClient,
} from '../../sandbox/cancellable-client';
import { countOf } from '../../wording/count-of';
import { cellKey } from '../cells/coverage';
import type { Writer } from '../fix/use-writer';

export type Scope = Params<'scan_layers'>['scope'];

export interface ChosenOffer {
  issue: LayerIssue;
  offer: BindOffer;
}

export interface Layers {
  scan?: LayerScan & { scope: Scope };
  /** Present while a scan is running. */
  progress?: Progress;
  /** Why the last scan or selection did not happen. */
  notice?: Notice;
  /** By issue key, why a binding was refused. */
  refusals: ReadonlyMap<string, string>;
  start(scope: Scope): void;
  cancel(): void;
  dismiss(): void;
  select(nodeId: string): void;
  bind(chosen: readonly ChosenOffer[]): void;
  afterFix(cells: readonly CellAddress[], inView: boolean): void;
}

function bindNotice(bound: number, refusals: readonly string[]): Notice {
  const title = `Bound ${countOf(bound, 'value')}`;
  if (refusals.length === 0) return { tone: 'success', title };
  const text = [...new Set(refusals)].slice(0, 3).join(' ');
  return {
    tone: 'warning',
    title: `${title}; ${refusals.length} refused`,
    text,
  };
}

export function useLayerScan(client: Client, writer: Writer): Layers {
  const [scan, setScan] = useState<Layers['scan']>();
  const [progress, setProgress] = useState<Progress>();
  const [notice, setNotice] = useState<Notice>();
  const [refusals, setRefusals] = useState<Layers['refusals']>(new Map());
  const running = useRef<CancellableClient>();

  async function run(scope: Scope): Promise<void> {
    if (running.current) return;
    const via = (running.current = cancellableClient(client));
    setNotice(undefined);
    setProgress({ phase: 'scanning', done: 0, total: 0 });
    try {
      setScan({ ...(await scanLayers(via, scope, setProgress)), scope });
    } catch (error) {
      const { code, message: text } = errorData(error);
      setNotice(
        code === 'CANCELLED'
          ? { tone: 'info', title: 'Scan cancelled' }
          : { tone: 'error', title: 'The scan failed', text },
      );
    }
    running.current = undefined;
    setProgress(undefined);
  }

  function settle(isDone: (issue: LayerIssue) => boolean, again = true): void {
    if (!scan) return;
    setScan({ ...scan, issues: scan.issues.filter((issue) => !isDone(issue)) });
    // Clicking a row moves the selection, so scanning that again would lose the list.
    if (again && scan.scope !== 'selection') void run(scan.scope);
  }

  async function bind(chosen: readonly ChosenOffer[]): Promise<void> {
    const refused = new Map<string, string>();
    const done = await writer.run(async (via, onProgress) => {
      const offers = chosen.map(({ offer }) => offer);
      const result = await via.call('bind_layers', { offers }, onProgress);
      for (const { index, error } of result.refused) {
        refused.set(chosen[index]?.issue.key ?? '', error.message);
      }
      return bindNotice(result.bound, [...refused.values()]);
    });
    if (!done) return;
    setRefusals(refused);
    const tried = new Set(chosen.map(({ issue }) => issue.key));
    settle(({ key }) => tried.has(key) && !refused.has(key));
  }

  return {
    scan,
    progress,
    notice,
    refusals,
    start(scope) {
      setRefusals(new Map());
      void run(scope);
    },
    cancel: () => running.current?.cancel(),
    dismiss: () => setNotice(undefined),
    select(nodeId) {
      client.call('select_layer', { node_id: nodeId }).catch((error) =>
        setNotice({
          tone: 'error',
          title: 'Not selected',
          text: messageOf(error),
        }),
      );
    },
    bind: (chosen) => void bind(chosen),
    afterFix(cells, inView) {
      const keys = new Set(cells.map(cellKey));
      settle(({ gap }) => gap !== undefined && keys.has(cellKey(gap)), inView);
    },
  };
}
