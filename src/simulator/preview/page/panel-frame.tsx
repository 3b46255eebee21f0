import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Panel } from '../protocol';
import { panelDocument } from './panel-document';
import type { Theme } from './theme';
import type { PreviewState } from './use-preview';

interface Props {
  panel: Panel;
  theme: Theme;
  preview: PreviewState;
}

/** One showing of the plugin's panel. Give it the run as its key. */
export function PanelFrame({ panel, theme, preview }: Props): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  // Built once, because a new document would reload the panel.
  const [html] = useState(() => panelDocument(panel, theme));
  const { run, size } = panel;

  useLayoutEffect(() => {
    function relay({ source, data }: MessageEvent): void {
      if (source !== frame.current?.contentWindow) return;
      if (!('pluginMessage' in Object(data))) return;
      try {
        preview.send({ type: 'panel', run, message: data.pluginMessage });
      } catch (error) {
        const text = `The panel sent what Figma cannot carry. ${String(error)}`;
        preview.showNotice({ text, error: true });
      }
    }
    addEventListener('message', relay);
    return () => removeEventListener('message', relay);
  }, []);

  function sendTheme(): void {
    if (!panel.themeColors) return;
    frame.current?.contentWindow?.postMessage({ simulatedTheme: theme }, '*');
  }
  useEffect(sendTheme, [theme]);

  function startDelivery(): void {
    sendTheme();
    const target = frame.current?.contentWindow;
    if (target) preview.mailbox.deliverTo(run, target);
  }

  return (
    <iframe
      ref={frame}
      title="Lockstep"
      sandbox="allow-scripts allow-downloads"
      srcdoc={html}
      width={size.width}
      height={size.height}
      onLoad={startDelivery}
    />
  );
}
