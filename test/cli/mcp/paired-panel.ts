import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { parsePairingCode } from '../../../src/core/features/protocol/bridge';
import { relayCall } from '../../../src/ui/agent/relay-call';

/** Pairs with the server and relays its calls to a sandbox as the panel does, without a browser. */
export async function pairPanel(mcp, client) {
  const { port, secret } = parsePairingCode(await mcp.code());
  const socket = new WebSocket(`ws://127.0.0.1:${port}`, secret, {
    origin: 'null',
  });
  onTestFinished(() => socket.terminate());
  await once(socket, 'message');
  const answer = (response) => socket.send(JSON.stringify(response));
  socket.on('message', (data) =>
    relayCall(String(data), client, answer, () => {}),
  );
}
