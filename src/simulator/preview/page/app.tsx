import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { FileWindow } from './file-window';
import { PluginWindow } from './plugin-window';
import { usePreview } from './use-preview';

export function App(): JSX.Element {
  const preview = usePreview();
  const { table, notice, disconnected, send } = preview;
  const [dark, setDark] = useState(
    matchMedia('(prefers-color-scheme: dark)').matches,
  );
  const theme = dark ? 'figma-dark' : 'figma-light';
  useLayoutEffect(() => {
    document.documentElement.className = theme;
  }, [theme]);

  return (
    <>
      <header class="bar">
        <strong class="badge">Simulated</strong>
        <h1>
          This file is a stand-in for Figma. Nothing here reaches a real file.
        </h1>
        <label>
          <input
            type="checkbox"
            checked={table?.readOnly ?? false}
            onChange={({ currentTarget }) =>
              send({ type: 'readOnly', readOnly: currentTarget.checked })
            }
          />
          Read-only
        </label>
        <label>
          <input
            type="checkbox"
            checked={dark}
            onChange={() => setDark(!dark)}
          />
          Dark theme
        </label>
        <a href="/file.json" download="figma-file.json">
          Download file
        </a>
      </header>
      {disconnected ? (
        <p class="empty" role="alert">
          {disconnected} Reload this page to go on.
        </p>
      ) : (
        <main>
          <PluginWindow preview={preview} theme={theme} />
          {table && <FileWindow table={table} preview={preview} />}
        </main>
      )}
      {notice && (
        <div class="notice" role={notice.error ? 'alert' : 'status'}>
          {notice.text}
          <button
            class="quiet"
            aria-label="Dismiss"
            onClick={() => preview.showNotice(undefined)}
          >
            ×
          </button>
        </div>
      )}
    </>
  );
}
