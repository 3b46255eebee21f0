import { MethodError, type ErrorData } from '../../model/findings/method-error';
import type { Method, Params, Progress, Results } from './methods';

export type RequestId = string | number;

export type Response =
  | { id: RequestId; result: unknown }
  | { id: RequestId; error: ErrorData }
  | { id: RequestId; progress: Progress };

/** The way to the sandbox: the panel's window, or the simulator. */
export interface Channel {
  send(message: unknown): void;
  subscribe(listener: (message: unknown) => void): unknown;
}

export type OnProgress = (progress: Progress) => void;

export interface Client {
  /** Rejects with a `MethodError`. */
  call<M extends Method>(
    method: M,
    params: Params<M>,
    onProgress?: OnProgress,
  ): Promise<Results[M]>;
}

interface OpenCall {
  resolve(result: unknown): void;
  reject(error: MethodError): void;
  onProgress?: OnProgress;
}

export function createClient(channel: Channel): Client {
  const open = new Map<RequestId, OpenCall>();
  // Text ids cannot be mistaken for the numbers that another caller may use.
  let count = 0;

  channel.subscribe((message) => {
    if (typeof message !== 'object' || !message || !('id' in message)) return;
    const response = message as Response;
    const call = open.get(response.id);
    if (!call) return;
    if ('progress' in response) return call.onProgress?.(response.progress);
    open.delete(response.id);
    if ('result' in response) return call.resolve(response.result);
    const { code, message: text, details } = response.error;
    call.reject(new MethodError(code, text, details));
  });

  return {
    call: (method, params, onProgress) =>
      new Promise((resolve, reject) => {
        const id = `call-${++count}`;
        open.set(id, { resolve, reject, onProgress });
        channel.send({ id, method, params });
      }),
  };
}
