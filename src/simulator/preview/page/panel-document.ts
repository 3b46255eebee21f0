import { FONT_FOLDER, interCss } from '../inter-font';
import type { Panel } from '../protocol';
import { THEME_CSS, type Theme } from './theme';

/** The panel's frame starts as this page, which is sent the rest. */
export const LOADER_URL = `data:text/html;base64,${btoa(`<script>
onmessage = ({ source, data }) => {
  if (source !== parent.parent.parent) return;
  document.write(data);
  document.close();
};
</script>`)}`;

// Figma's panel is not a secure context, but a frame on loopback may be.
const HIDE_SECURE_APIS = `
delete Crypto.prototype.subtle;
delete Crypto.prototype.randomUUID;
delete Navigator.prototype.clipboard;
delete window.showDirectoryPicker;`;

const ANNOUNCE_LOAD = `
addEventListener('load', () => parent.postMessage({ simulatedLoad: true }, '*'));`;

/** The class comes on `load`, so the plugin's script starts without it. */
function followTheme(first: Theme): string {
  return `{
  const show = (theme) => {
    const { classList } = document.documentElement;
    classList.remove('figma-light', 'figma-dark');
    classList.add(theme);
  };
  addEventListener('load', () => show('${first}'));
  addEventListener('message', (event) => {
    if (event.source !== top || !event.data?.simulatedTheme) return;
    event.stopImmediatePropagation();
    show(event.data.simulatedTheme);
  });
}`;
}

/**
 * What the loader writes. Figma's own script comes first, so even a doctype in
 * the plugin's HTML would not keep the panel out of quirks mode.
 */
export function panelDocument(panel: Panel, theme: Theme): string {
  const theming = `<script>${followTheme(theme)}</script><style id="figma-style">${THEME_CSS}</style>`;
  return [
    `<script>${HIDE_SECURE_APIS}${ANNOUNCE_LOAD}</script>`,
    `<style>${interCss(location.origin)}</style>`,
    panel.themeColors ? theming : '',
    panel.html,
  ].join('');
}

export function contentPolicy(allowedDomains: string[]): string {
  const domains = allowedDomains.filter((domain) => domain !== 'none');
  const sources = ['data:', 'blob:', ...domains].join(' ');
  return [
    `default-src 'unsafe-inline' 'unsafe-eval' ${sources}`,
    `font-src ${sources} ${location.origin}${FONT_FOLDER}`,
  ].join('; ');
}
