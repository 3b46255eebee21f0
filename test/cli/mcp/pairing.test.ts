import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import {
  LOCK_MS,
  MAX_GUESSES,
  PairingGate,
} from '../../../src/cli/mcp/pairing-gate';
import {
  BRIDGE_PORTS,
  CLOSE_CODES,
  parsePairingCode,
} from '../../../src/core/features/protocol/bridge';
import { relayCall } from '../../../src/ui/agent/relay-call';
import { EXAMPLE } from '../run-command';
import { startMcp } from './mcp-client';

function connect(port: number, secret: string, origin = 'null') {
  const socket = new WebSocket(`ws://127.0.0.1:${port}`, secret, { origin });
  const heard: string[] = [];
  socket.on('message', (data) => heard.push(String(data)));
  socket.on('error', () => {});
  onTestFinished(() => socket.terminate());
  const closed = new Promise((resolve) => socket.on('close', resolve));
  return { socket, heard, closed };
}

it('serves nothing for a wrong code or another origin, and locks after a few guesses', async () => {
  const mcp = await startMcp(EXAMPLE);
  const code = await mcp.code();
  const { port, secret } = parsePairingCode(code);
  const page = connect(port, secret, 'https://example.com');
  await page.closed;

  const guesses = [];
  for (let count = 0; count < MAX_GUESSES; count++) {
    guesses.push(connect(port, 'WRONG234'));
    await guesses[count].closed;
  }
  const late = connect(port, secret);
  expect([await guesses[0].closed, await late.closed]).toEqual([
    CLOSE_CODES.wrongCode,
    CLOSE_CODES.locked,
  ]);
  expect([page, ...guesses, late].flatMap(({ heard }) => heard)).toEqual([]);
  expect(await mcp.code()).not.toBe(code);
});

it('opens again after the lock, for the new code only', () => {
  let now = 0;
  const gate = new PairingGate(() => now);
  const { secret } = gate;
  for (let count = 0; count < MAX_GUESSES; count++) gate.check('');
  expect(gate.check(gate.secret)).toBe('locked');
  now = LOCK_MS;
  expect([gate.check(secret), gate.check(gate.secret)]).toEqual([
    'wrongCode',
    'right',
  ]);
});

it('fails a call when the connection drops, and then says how to connect', async () => {
  const mcp = await startMcp(EXAMPLE);
  const { port, secret } = parsePairingCode(await mcp.code());
  const { socket } = connect(port, secret);
  await once(socket, 'message');
  socket.on('message', () => socket.terminate());
  expect((await mcp.call('list_variables')).error.code).toBe(
    'PLUGIN_DISCONNECTED',
  );
  expect((await mcp.call('list_variables')).error.code).toBe(
    'PLUGIN_NOT_CONNECTED',
  );
});

it('never relays a method that is not public, such as the one that reads the access token', async () => {
  const answers = [];
  const client = { call: () => expect.unreachable() };
  await relayCall(
    '{"id": 1, "method": "get_setting", "params": {"key": "github-token"}}',
    client,
    (at) => answers.push(at),
    () => {},
  );
  expect(answers).toMatchObject([{ id: 1, error: { code: 'UNKNOWN_METHOD' } }]);
});

it('has each port in the manifest, and no other local one', () => {
  const { allowedDomains } = JSON.parse(
    readFileSync('manifest.json', 'utf8'),
  ).networkAccess;
  expect(allowedDomains.filter((host) => host.includes('localhost'))).toEqual(
    BRIDGE_PORTS.map((port) => `ws://localhost:${port}`),
  );
});
