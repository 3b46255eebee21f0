import type { Client } from '../../core/features/protocol/client';
import {
  ERROR_CODES,
  MethodError,
} from '../../core/model/findings/method-error';

export interface CancellableClient extends Client {
  cancel(): void;
}

/**
 * For work that takes several calls. The sandbox can only cancel the call that
 * it is running, so the ones not yet sent are refused here.
 */
export function cancellableClient(client: Client): CancellableClient {
  let cancelled = false;
  return {
    call(method, params, onProgress) {
      if (!cancelled) return client.call(method, params, onProgress);
      return Promise.reject(
        new MethodError('CANCELLED', ERROR_CODES.CANCELLED, { restored: true }),
      );
    },
    cancel() {
      cancelled = true;
      // The running call tells how it ended, whatever becomes of this one.
      client.call('cancel', {}).catch(() => undefined);
    },
  };
}
