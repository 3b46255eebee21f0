import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { WebSocketServer, type WebSocket } from 'ws';
import {
  BRIDGE_PORTS,
  CLOSE_CODES,
  PAIRED,
  pairingCode,
} from '../../core/features/protocol/bridge';
import type { OnProgress } from '../../core/features/protocol/client';
import { MethodError } from '../../core/model/findings/method-error';
import type {
  Method,
  Params,
  Results,
} from '../../core/features/protocol/methods';
import { PairingGate } from './pairing-gate';
import { PluginLink } from './plugin-link';

/** Figma's panel has no origin. So has any sandboxed frame, which is what the code is for. */
function mayBeThePanel({ headers }: IncomingMessage): boolean {
  return (
    headers.origin === 'null' &&
    /^(localhost|127\.0\.0\.1):\d+$/.test(headers.host ?? '')
  );
}

/** Waits on loopback for the panel. Nothing is sent or heeded before it pairs. */
export class PluginBridge {
  private readonly gate = new PairingGate();
  private readonly http = createServer((_request, response) =>
    response.writeHead(404).end(),
  );
  private readonly sockets = new WebSocketServer({ noServer: true });
  private port?: number;
  private link?: PluginLink;

  constructor() {
    this.http.on('upgrade', (request, socket, head) => {
      if (!mayBeThePanel(request)) return void socket.destroy();
      this.sockets.handleUpgrade(request, socket, head, (opened) =>
        this.pair(opened),
      );
    });
  }

  /** Takes the first free port. With none, the tools that need no plugin still work. */
  async listen(): Promise<void> {
    for (const port of BRIDGE_PORTS) {
      try {
        await once(this.http.listen(port, '127.0.0.1'), 'listening');
        this.port = port;
        return;
      } catch {
        // Another server has this port.
      }
    }
  }

  howToConnect(): string {
    if (this.port === undefined) {
      return `The plugin cannot connect, because the ports ${BRIDGE_PORTS.join(', ')} are all in use. Stop another "lockstep mcp", and restart this one.`;
    }
    const code = pairingCode(this.port, this.gate.secret);
    return `To connect the plugin, open Lockstep in the Figma file, choose "Connect a coding agent" at the top, and enter the pairing code ${code}.`;
  }

  call<M extends Method>(
    method: M,
    params: Params<M>,
    onProgress: OnProgress,
  ): Promise<Results[M]> {
    if (this.link?.isOpen) return this.link.call(method, params, onProgress);
    const message = `No plugin is connected. ${this.howToConnect()}`;
    return Promise.reject(new MethodError('PLUGIN_NOT_CONNECTED', message));
  }

  close(): void {
    for (const socket of this.sockets.clients) socket.terminate();
    this.http.closeAllConnections();
    this.http.close();
  }

  /** The code is the socket's subprotocol, so it is judged before any message is read. */
  private pair(socket: WebSocket): void {
    socket.on('error', () => socket.terminate());
    const verdict = this.gate.check(socket.protocol);
    if (verdict !== 'right') {
      socket.pause();
      socket.close(CLOSE_CODES[verdict]);
      setTimeout(() => socket.terminate(), 200).unref();
      return;
    }
    this.link?.socket.close(CLOSE_CODES.replaced);
    this.link = new PluginLink(socket);
    socket.send(JSON.stringify(PAIRED));
  }
}
