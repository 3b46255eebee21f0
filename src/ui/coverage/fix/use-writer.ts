import { useRef, useState } from 'preact/hooks';
import type {
  Client,
  OnProgress,
} from '../../../core/features/protocol/client';
import { errorData } from '../../../core/model/findings/method-error';
import type { Progress } from '../../../core/features/protocol/methods';
import type { Notice } from '../../feedback/notice';
import {
  cancellableClient,
  type CancellableClient,
} from '../../sandbox/cancellable-client';
import type { FigmaFile } from '../../sandbox/use-figma-file';

export type Work = (client: Client, onProgress: OnProgress) => Promise<Notice>;

export interface Writer {
  busy: boolean;
  progress?: Progress;
  /** How the last write ended. */
  notice?: Notice;
  /** Whether the work went through. The file has been read again by then. */
  run(work: Work): Promise<boolean>;
  cancel(): void;
  dismiss(): void;
}

function failureNotice(thrown: unknown): Notice {
  const { code, message } = errorData(thrown);
  if (code === 'CANCELLED') return { tone: 'info', title: 'Cancelled' };
  if (code !== 'STALE_PLAN') {
    return { tone: 'error', title: 'That did not work', text: message };
  }
  const text = 'It has been read again: check the values, then try once more.';
  return { tone: 'warning', title: 'The file changed meanwhile', text };
}

/** Runs the tab's writes one at a time, and keeps what there is to say of them. */
export function useWriter(client: Client, file: FigmaFile): Writer {
  const [progress, setProgress] = useState<Progress>();
  const [notice, setNotice] = useState<Notice>();
  const running = useRef<CancellableClient>();

  async function run(work: Work): Promise<boolean> {
    if (running.current) return false;
    const via = (running.current = cancellableClient(client));
    setNotice(undefined);
    try {
      setNotice(await file.write(() => work(via, setProgress)));
      return true;
    } catch (error) {
      setNotice(failureNotice(error));
      return false;
    } finally {
      running.current = undefined;
      setProgress(undefined);
    }
  }

  return {
    busy: file.writing,
    progress,
    notice,
    run,
    cancel: () => running.current?.cancel(),
    dismiss: () => setNotice(undefined),
  };
}
