import { useEffect, useRef, useState } from 'preact/hooks';
import {
  CLOSE_CODES,
  PAIRED,
  parsePairingCode,
} from '../../core/features/protocol/bridge';
import type { Client } from '../../core/features/protocol/client';
import { relayCall, type AgentCall } from './relay-call';

const KEPT_CALLS = 500;

const CLOSE_REASONS = new Map<number, string>([
  [CLOSE_CODES.wrongCode, 'That is not the code. Ask the agent for it again.'],
  [
    CLOSE_CODES.locked,
    'There were too many wrong codes. Wait a minute, then ask the agent for the new one.',
  ],
  [CLOSE_CODES.replaced, 'Another Figma file has connected to this agent.'],
]);

export interface Agent {
  status: 'off' | 'connecting' | 'connected';
  /** Why the last connection failed or ended. */
  problem?: string;
  /** Newest first. */
  calls: AgentCall[];
  connect(code: string): void;
  disconnect(): void;
}

/** The connection to `lockstep mcp`. Nothing is opened until the designer enters a code. */
export function useAgent(client: Client): Agent {
  const [state, setState] = useState<Pick<Agent, 'status' | 'problem'>>({
    status: 'off',
  });
  const [calls, setCalls] = useState<AgentCall[]>([]);
  const current = useRef<WebSocket>();

  function disconnect(): void {
    const socket = current.current;
    current.current = undefined;
    socket?.close();
    setState({ status: 'off' });
  }
  useEffect(() => disconnect, []);

  function record(call: AgentCall): void {
    setCalls((all) => {
      const isKnown = all.some(({ key }) => key === call.key);
      return isKnown
        ? all.map((other) => (other.key === call.key ? call : other))
        : [call, ...all].slice(0, KEPT_CALLS);
    });
  }

  function connect(text: string): void {
    disconnect();
    const code = parsePairingCode(text);
    if (!code)
      return setState({
        status: 'off',
        problem: 'A pairing code looks like 1-ABCD-EFGH.',
      });

    const socket = (current.current = new WebSocket(
      `ws://localhost:${code.port}`,
      code.secret,
    ));
    let isPaired = false;
    setState({ status: 'connecting' });
    socket.onmessage = ({ data }) => {
      if (current.current !== socket) return;
      if (isPaired)
        return void relayCall(
          String(data),
          client,
          (answer) => socket.send(JSON.stringify(answer)),
          record,
        );
      isPaired = data === JSON.stringify(PAIRED);
      if (isPaired) setState({ status: 'connected' });
    };
    socket.onclose = (event) => {
      if (current.current !== socket) return;
      const otherwise = isPaired
        ? 'The agent has gone away.'
        : 'No agent answered. Check that "lockstep mcp" runs on this computer.';
      setState({
        status: 'off',
        problem: CLOSE_REASONS.get(event.code) ?? otherwise,
      });
    };
  }

  return { ...state, calls, connect, disconnect };
}
