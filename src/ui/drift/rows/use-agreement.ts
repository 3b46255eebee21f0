import { useEffect, useRef, useState } from 'preact/hooks';
import type { Drift } from '../../../core/features/drift/drift';
import { applySteps } from '../../../core/features/protocol/apply-steps';
import { errorData } from '../../../core/model/findings/method-error';
import type { TabProps } from '../../source/tab-props';

/** Records what both sides now agree on. Gives the reason if that failed. */
export function useAgreement(
  { client, file }: Pick<TabProps, 'client' | 'file'>,
  drift: Drift,
): string | undefined {
  const [failure, setFailure] = useState<string>();
  const seen = useRef<Drift>();
  const justTried = useRef(false);

  useEffect(() => {
    if (file.writing) return;
    // The comparison that follows a try gets none of its own, so this cannot loop.
    const skip = justTried.current || seen.current === drift;
    justTried.current = false;
    seen.current = drift;
    if (skip || drift.agreement.length === 0 || file.snapshot?.readOnly) return;
    justTried.current = true;
    setFailure(undefined);
    file
      .write(() => applySteps(client, drift.agreement))
      .catch((error) => {
        const { code, message } = errorData(error);
        if (code !== 'READ_ONLY' && code !== 'STALE_PLAN') setFailure(message);
      });
  }, [drift, file.writing]);

  return failure;
}
