import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../controls/button';
import { TextField } from '../controls/text-field';
import { Banner } from '../feedback/banner';
import { Sheet } from '../layout/sheet';
import styles from './agent-sheet.module.css';
import type { AgentCall } from './relay-call';
import type { Agent } from './use-agent';

const STATES: Record<AgentCall['state'], string> = {
  running: 'Running',
  done: 'Done',
  failed: 'Failed',
};

interface Props {
  agent: Agent;
  onClose(): void;
}

export function AgentSheet({ agent, onClose }: Props): JSX.Element {
  const [code, setCode] = useState('');
  const { status, problem, calls } = agent;
  const isOn = status === 'connected';
  const connect = (): void => agent.connect(code);
  const footer = isOn ? (
    <Button secondary onClick={agent.disconnect}>
      Disconnect
    </Button>
  ) : (
    <Button loading={status === 'connecting'} onClick={connect}>
      Connect
    </Button>
  );
  return (
    <Sheet
      title="Coding agent"
      footer={footer}
      onSubmit={connect}
      onClose={onClose}
    >
      {isOn ? (
        <Banner tone="success" title="Connected">
          Until you disconnect or close the plugin, the agent can read and
          change this file's variables, and bind layers.
        </Banner>
      ) : (
        <>
          <p>
            An agent that runs <code>lockstep mcp</code> on this computer can
            work on this file's variables. Ask it for the pairing code.
          </p>
          <TextField
            label="Pairing code"
            placeholder="1-ABCD-EFGH"
            value={code}
            problem={problem}
            onInput={setCode}
          />
        </>
      )}
      {isOn && calls.length === 0 && (
        <p class="quiet">Its calls will be listed here.</p>
      )}
      <ol class={styles.calls} aria-label="Calls">
        {calls.map(({ key, title, state, result }) => (
          <li key={key}>
            <strong>{title}</strong>
            <span class={state === 'failed' ? styles.failed : 'quiet'}>
              {STATES[state]}
            </span>
            <p>{result}</p>
          </li>
        ))}
      </ol>
    </Sheet>
  );
}
