import {
  IconDev16,
  IconLink16,
  IconRefresh16,
  useWindowResize,
} from '@create-figma-plugin/ui';
import type { JSX } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import type { Client } from '../../core/features/protocol/client';
import { MINIMUM_SIZE } from '../../core/features/protocol/panel-size';
import { AgentSheet } from '../agent/agent-sheet';
import { useAgent } from '../agent/use-agent';
import { IconButton } from '../controls/icon-button';
import { TabStrip } from '../controls/tab-strip';
import { TextButton } from '../controls/text-button';
import { SheetHost } from '../layout/sheet-host';
import { useRepository } from '../repository/use-repository';
import type { SandboxChannel } from '../sandbox/sandbox-channel';
import { useFigmaFile } from '../sandbox/use-figma-file';
import { DropTarget } from '../source/drop-target';
import { useHostFiles } from '../source/use-host-files';
import { useRecall } from '../loading/use-recall';
import { useSource, type LoadFiles } from '../loading/use-source';
import styles from './shell.module.css';
import { TabPane } from './tab-pane';
import { TABS } from './tabs';
import { useKeptFocus } from './use-kept-focus';

const SMALLEST = {
  minWidth: MINIMUM_SIZE.width,
  minHeight: MINIMUM_SIZE.height,
};
const REFRESH = "Read this file's variables again";

interface Props {
  channel: SandboxChannel;
  client: Client;
}

export function Shell({ channel, client }: Props): JSX.Element {
  const source = useSource();
  const file = useRecall(
    source,
    useFigmaFile(client, source.loaded?.reading.tokens),
  );
  const repository = useRepository(client, source, file.writing);
  const [open, setOpen] = useState(TABS[0]);
  const loadAndShow: LoadFiles = (...given) => {
    if (!open.usesTokens) setOpen(TABS[0]);
    return source.load(...given);
  };
  const agent = useAgent(client);
  const [showsAgent, setShowsAgent] = useState(false);
  const isPaired = agent.status === 'connected';
  const agentLabel = isPaired
    ? 'A coding agent is connected'
    : 'Connect a coding agent';
  const load = file.writing ? undefined : loadAndShow;
  useHostFiles(channel, load);
  useKeptFocus(file.writing);

  const resize = useCallback(
    (size: { width: number; height: number }) =>
      void client.call('resize', size),
    [client],
  );
  useWindowResize(resize, SMALLEST);

  function openTab(id: string): void {
    setOpen(TABS.find((tab) => tab.id === id) ?? open);
    setShowsAgent(false);
    file.refresh();
  }

  function refresh(): void {
    file.refresh();
    if (open.usesTokens) void repository.refresh();
  }

  const loaded = open.usesTokens ? source.loaded : undefined;
  const ready = source.status === 'ready';
  return (
    <div class={styles.shell}>
      <header class={`dimmed-if-inert ${styles.header}`} inert={file.writing}>
        <h1 class="unseen">Lockstep</h1>
        <TabStrip
          label="Lockstep"
          tabs={TABS}
          open={open.id}
          onOpen={openTab}
        />
        <span class={`quiet clipped ${styles.source}`} title={loaded?.name}>
          {loaded?.name}
        </span>
        {loaded && (
          <TextButton
            aria-label={ready ? 'Change tokens' : 'Keep these tokens'}
            title={`${ready ? 'Change' : 'Keep'} the tokens from ${loaded.name}`}
            onClick={ready ? source.pickAnother : source.keepLoaded}
          >
            {ready ? 'Change' : 'Keep'}
          </TextButton>
        )}
        <IconButton label={agentLabel} onClick={() => setShowsAgent(true)}>
          {isPaired ? (
            <span class={styles.connected}>
              <IconLink16 />
            </span>
          ) : (
            <IconDev16 />
          )}
        </IconButton>
        <IconButton
          label={REFRESH}
          busy={!!file.progress || repository.refreshing}
          onClick={refresh}
        >
          <IconRefresh16 />
        </IconButton>
      </header>
      <main class="pane">
        <SheetHost
          sheet={
            showsAgent && (
              <AgentSheet agent={agent} onClose={() => openTab(open.id)} />
            )
          }
        >
          {TABS.map((tab) => (
            <TabPane
              key={tab.id}
              tab={tab}
              active={tab === open}
              client={client}
              file={file}
              source={source}
              repository={repository}
              openTab={openTab}
            />
          ))}
        </SheetHost>
      </main>
      <DropTarget load={load} />
    </div>
  );
}
