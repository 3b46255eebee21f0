import type { RequestHandlerExtra } from '@modelcontextprotocol/sdk/shared/protocol.js';
import type {
  ServerNotification,
  ServerRequest,
} from '@modelcontextprotocol/sdk/types.js';
import type { OnProgress } from '../../core/features/protocol/client';

/** The sandbox reports after every slice, which is more than a client can show. */
const LEAST_GAP_MS = 250;

type Request = Pick<
  RequestHandlerExtra<ServerRequest, ServerNotification>,
  '_meta' | 'sendNotification'
>;

/**
 * Passes the sandbox's progress to a client that asked for it. MCP's number must
 * always rise, while the sandbox's starts again in each phase. So it counts the
 * notifications, and the sandbox's figures go into the message.
 */
export function forwardProgress(request: Request): OnProgress {
  const progressToken = request._meta?.progressToken;
  let progress = 0;
  let last: { phase: string; time: number } | undefined;
  return ({ phase, done, total }) => {
    if (progressToken === undefined) return;
    const time = performance.now();
    if (last?.phase === phase && time - last.time < LEAST_GAP_MS) return;
    last = { phase, time };
    const message = total > 0 ? `${phase} ${done} of ${total}` : phase;
    request
      .sendNotification({
        method: 'notifications/progress',
        params: { progressToken, progress: ++progress, message },
      })
      // A client that has gone away needs no progress.
      .catch(() => undefined);
  };
}
