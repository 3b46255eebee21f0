import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Panel } from '../protocol';
import { FRAME_HOLDER, nestFrames } from './nest-frames';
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
  const [loaded, setLoaded] = useState<Window>();
  const { run, size } = panel;

  function relay(message: unknown): void {
    try {
      preview.send({ type: 'panel', run, message });
    } catch (error) {
      const text = `The panel sent what Figma cannot carry. ${String(error)}`;
      preview.showNotice({ text, error: true });
    }
  }

  async function load(outer: Document | null): Promise<void> {
    if (!outer) return;
    const target = await nestFrames(outer, panel.allowedDomains, (data) => {
      const fields = Object(data) as Record<string, unknown>;
      if ('pluginMessage' in fields) relay(fields.pluginMessage);
      if (!fields.simulatedLoad || !target) return;
      setLoaded(target);
      preview.mailbox.deliverTo(run, target);
    });
    target?.postMessage(panelDocument(panel, theme), '*');
  }

  useEffect(() => {
    if (panel.themeColors) loaded?.postMessage({ simulatedTheme: theme }, '*');
  }, [loaded, theme]);

  return (
    <iframe
      title="Lockstep"
      srcdoc={FRAME_HOLDER}
      width={size.width}
      height={size.height}
      onLoad={({ currentTarget }) => void load(currentTarget.contentDocument)}
    />
  );
}
