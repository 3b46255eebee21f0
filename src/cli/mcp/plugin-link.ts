import type { WebSocket } from 'ws';
import {
  createClient,
  type Client,
  type OnProgress,
} from '../../core/features/protocol/client';
import { MethodError } from '../../core/model/findings/method-error';
import type {
  Method,
  Params,
  Results,
} from '../../core/features/protocol/methods';

const HEARTBEAT_MS = 5000;
/** A call that has sent no progress for this long is given up. */
const SILENCE_MS = 50_000;

function parsed(data: unknown): unknown {
  try {
    return JSON.parse(String(data));
  } catch {
    return undefined;
  }
}

/** One paired panel. Every call ends, whatever becomes of the connection. */
export class PluginLink {
  private readonly client: Client;
  private readonly failures = new Set<(error: MethodError) => void>();

  constructor(readonly socket: WebSocket) {
    this.client = createClient({
      send: (message) => socket.send(JSON.stringify(message)),
      subscribe: (listener) =>
        socket.on('message', (data) => listener(parsed(data))),
    });

    // A machine that goes to sleep closes nothing.
    let answered = true;
    socket.on('pong', () => (answered = true));
    const heartbeat = setInterval(() => {
      if (!answered) return socket.terminate();
      answered = false;
      socket.ping();
    }, HEARTBEAT_MS);
    socket.on('close', () => {
      clearInterval(heartbeat);
      const message =
        'The connection to the plugin dropped, so this call may or may not have been carried out. Connect again and repeat it; that is safe.';
      for (const fail of this.failures)
        fail(new MethodError('PLUGIN_DISCONNECTED', message));
    });
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  async call<M extends Method>(
    method: M,
    params: Params<M>,
    onProgress: OnProgress,
  ): Promise<Results[M]> {
    let fail: (error: MethodError) => void = () => {};
    const failed = new Promise<never>((_resolve, reject) => (fail = reject));
    const message =
      'The plugin did not answer. It may be busy with a push; repeating the call is safe.';
    const silence = setTimeout(
      () => fail(new MethodError('PLUGIN_DISCONNECTED', message)),
      SILENCE_MS,
    );
    this.failures.add(fail);
    try {
      return await Promise.race([
        failed,
        this.client.call(method, params, (progress) => {
          silence.refresh();
          onProgress(progress);
        }),
      ]);
    } finally {
      clearTimeout(silence);
      this.failures.delete(fail);
    }
  }
}
