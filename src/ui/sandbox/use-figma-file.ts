import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import type { Snapshot } from '../../core/figma/file/snapshot';
import type { Client } from '../../core/features/protocol/client';
import {
  errorData,
  type ErrorData,
} from '../../core/model/findings/method-error';
import type { Progress } from '../../core/features/protocol/methods';
import { takeSnapshot } from '../../core/features/protocol/take-snapshot';
import type { TokenSet } from '../../core/model/tokens/token-set';
import { sameSnapshot } from './same-snapshot';
import { useClickGate } from './use-click-gate';

export interface FigmaFile {
  /** Absent until the file has been read for the loaded tokens. */
  snapshot?: Snapshot;
  /** Present while a read that the user waits for is running. */
  progress?: Progress;
  /** Why the last read failed. */
  error?: ErrorData;
  /** From the start of a write until the file has been read again. */
  writing: boolean;
  refresh(): void;
  /** A snapshot begun after this call. Rejects if the file cannot be read. */
  readNow(): Promise<Snapshot>;
  /** Runs work that changes the file, with no read between, then reads it. */
  write<T>(work: () => Promise<T>): Promise<T>;
}

interface LastRead {
  tokens?: TokenSet;
  snapshot?: Snapshot;
  error?: ErrorData;
}

const STARTING: Progress = { phase: 'reading', done: 0, total: 0 };

/** Keeps a snapshot of the file fresh, as far as Figma lets a plugin know. */
export function useFigmaFile(client: Client, tokens?: TokenSet): FigmaFile {
  const [last, setLast] = useState<LastRead>({});
  const [progress, setProgress] = useState<Progress>();
  const [writing, setWriting] = useState(false);
  const clickEnded = useClickGate();
  // Only the latest job may report; any job keeps a quiet read from starting.
  const job = useRef<object>();
  const reported = useRef(last);

  const read = useCallback(
    async (quiet: boolean): Promise<LastRead> => {
      const mine = (job.current = {});
      const onProgress = (next: Progress): void => {
        if (!quiet && job.current === mine) setProgress(next);
      };
      onProgress(STARTING);
      const outcome = await takeSnapshot(client, { tokens, onProgress }).then(
        (snapshot): LastRead => ({ tokens, snapshot }),
        (error): LastRead => ({ tokens, error: errorData(error) }),
      );
      const isNews = !(await tellsNothingNew(reported.current, outcome));
      if (quiet) await clickEnded();
      if (job.current !== mine) return outcome;
      job.current = undefined;
      setProgress(undefined);
      if (isNews) setLast((reported.current = outcome));
      return outcome;
    },
    [client, tokens, clickEnded],
  );

  useEffect(() => {
    void read(false);
    // Figma sends no event for variables, but editing one takes the focus away.
    const onFocus = (): void => {
      if (!job.current) void read(true);
    };
    window.addEventListener('focus', onFocus);
    return () => window.removeEventListener('focus', onFocus);
  }, [read]);

  async function write<T>(work: () => Promise<T>): Promise<T> {
    job.current = {};
    setWriting(true);
    setProgress(undefined);
    try {
      return await work();
    } finally {
      await read(false);
      setWriting(false);
    }
  }

  function refresh(): void {
    if (!writing) void read(false);
  }

  async function readNow(): Promise<Snapshot> {
    if (writing) throw new Error('The file is being written.');
    const outcome = await read(false);
    if (!outcome.snapshot) throw new Error(outcome.error?.message);
    return outcome.snapshot;
  }

  const { snapshot, error }: LastRead = last.tokens === tokens ? last : {};
  return { snapshot, error, progress, writing, refresh, readNow, write };
}

/** Keeping the old snapshot spares every tab its planning. */
async function tellsNothingNew(
  before: LastRead,
  now: LastRead,
): Promise<boolean> {
  if (before.tokens !== now.tokens || !before.snapshot || !now.snapshot)
    return false;
  return sameSnapshot(before.snapshot, now.snapshot);
}
