import type { JSX } from 'preact';
import { PanelFrame } from './panel-frame';
import type { Theme } from './theme';
import type { PreviewState } from './use-preview';

interface Props {
  preview: PreviewState;
  theme: Theme;
}

export function PluginWindow({ preview, theme }: Props): JSX.Element {
  const { panel, menu, send } = preview;
  return (
    <section class="window" aria-label="Plugin">
      <div class="bar">
        <h2>Lockstep</h2>
        {menu.length > 0 && (
          <select
            aria-label="Plugin menu"
            onChange={({ currentTarget }) => {
              send({ type: 'openPlugin', command: currentTarget.value });
              currentTarget.selectedIndex = 0;
            }}
          >
            <option hidden>Plugin menu</option>
            {menu.map(({ name, command }) => (
              <option key={command} value={command}>
                {name}
              </option>
            ))}
          </select>
        )}
        {panel ? (
          <button onClick={() => send({ type: 'closePlugin' })}>
            Close plugin
          </button>
        ) : (
          <button onClick={() => send({ type: 'openPlugin' })}>
            Open plugin
          </button>
        )}
      </div>
      {panel ? (
        <PanelFrame
          key={panel.run}
          panel={panel}
          theme={theme}
          preview={preview}
        />
      ) : (
        <p class="empty closed">The plugin is closed.</p>
      )}
    </section>
  );
}
