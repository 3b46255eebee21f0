import type { Channel } from '../../core/features/protocol/client';

export interface SandboxChannel extends Channel {
  /** Returns the function that ends the subscription. */
  subscribe(listener: (message: unknown) => void): () => void;
}

export function sandboxChannel(): SandboxChannel {
  return {
    // The panel's origin is null, so it cannot name a narrower target.
    send: (pluginMessage) => parent.postMessage({ pluginMessage }, '*'),
    subscribe(listener) {
      const receive = (event: MessageEvent<unknown>): void => {
        const { data } = event;
        if (typeof data === 'object' && data && 'pluginMessage' in data) {
          listener(data.pluginMessage);
        }
      };
      window.addEventListener('message', receive);
      return () => window.removeEventListener('message', receive);
    },
  };
}
