import {
  IconButton,
  IconRefresh16,
  LoadingIndicator,
  useWindowResize,
} from '@create-figma-plugin/ui';
import type { JSX } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import type { Client } from '../../core/protocol/client';
import { MINIMUM_SIZE } from '../../core/protocol/panel-size';
import { TabStrip } from '../controls/tab-strip';
import { TextButton } from '../controls/text-button';
import { CrashGuard } from '../feedback/crash-guard';
import type { SandboxChannel } from '../sandbox/sandbox-channel';
import { useFigmaFile } from '../sandbox/use-figma-file';
import { DropTarget } from '../source/drop-target';
import { useHostFiles } from '../source/use-host-files';
import { useSource } from '../source/use-source';
import styles from './shell.module.css';
import { TABS } from './tabs';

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
  const file = useFigmaFile(client, source.loaded?.reading.tokens);
  const load = file.writing ? undefined : source.load;
  useHostFiles(channel, load);
  const [open, setOpen] = useState(TABS[0].label);
  // A tab is drawn when first opened and then kept, with its scroll and choices.
  const [visited, setVisited] = useState(new Set([open]));

  const resize = useCallback(
    (size: { width: number; height: number }) =>
      void client.call('resize', size),
    [client],
  );
  useWindowResize(resize, SMALLEST);

  const ready = source.status === 'ready';
  return (
    <div class={styles.shell}>
      <header class={styles.header} inert={file.writing}>
        <h1 class="unseen">Lockstep</h1>
        <TabStrip
          label="Lockstep"
          tabs={TABS.map(({ label }) => ({ id: label, label }))}
          open={open}
          onOpen={(label) => {
            setOpen(label);
            setVisited(new Set(visited).add(label));
          }}
        />
        <span class={styles.source} title={source.loaded?.name}>
          {source.loaded?.name}
        </span>
        {source.loaded && (
          <TextButton onClick={ready ? source.pickAnother : source.keepLoaded}>
            {ready ? 'Change tokens' : 'Keep these tokens'}
          </TextButton>
        )}
        <IconButton aria-label={REFRESH} title={REFRESH} onClick={file.refresh}>
          {file.progress ? <LoadingIndicator /> : <IconRefresh16 />}
        </IconButton>
      </header>
      <main class="pane">
        {TABS.filter(({ label }) => visited.has(label)).map(
          ({ label, Content }) => (
            <div
              key={label}
              class="pane"
              role="tabpanel"
              aria-label={label}
              hidden={label !== open}
            >
              <CrashGuard resetOn={source.loaded}>
                <Content client={client} file={file} source={source} />
              </CrashGuard>
            </div>
          ),
        )}
      </main>
      <DropTarget load={load} />
    </div>
  );
}
