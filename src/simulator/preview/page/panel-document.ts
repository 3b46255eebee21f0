import type { Panel } from '../protocol';
import { THEME_CSS, type Theme } from './theme';

// Figma's panel is not a secure context, but a frame on loopback is.
const HIDE_SECURE_APIS = `
delete Crypto.prototype.subtle;
delete Crypto.prototype.randomUUID;
delete Navigator.prototype.clipboard;
delete window.showDirectoryPicker;`;

const FOLLOW_THEME = `
addEventListener('message', (event) => {
  if (event.source !== parent || !event.data?.simulatedTheme) return;
  event.stopImmediatePropagation();
  const { classList } = document.documentElement;
  classList.remove('figma-light', 'figma-dark');
  classList.add(event.data.simulatedTheme);
});`;

/** The plugin's HTML inside what Figma puts around it. */
export function panelDocument(panel: Panel, theme: Theme): string {
  const policy = contentPolicy(panel.allowedDomains);
  const theming = `<style id="figma-style">${THEME_CSS}</style><script>${FOLLOW_THEME}</script>`;
  return `<!doctype html>
<html lang="en" class="${panel.themeColors ? theme : ''}">
<head>
<meta http-equiv="Content-Security-Policy" content="${policy}">
<script>${HIDE_SECURE_APIS}</script>
${panel.themeColors ? theming : ''}
</head>
<body>${panel.html}`;
}

function contentPolicy(allowedDomains: string[]): string {
  const domains = allowedDomains.filter((domain) => domain !== 'none');
  const sources = [
    "'unsafe-inline'",
    "'unsafe-eval'",
    'data:',
    'blob:',
    ...domains,
  ];
  return `default-src ${sources.join(' ')}`.replaceAll('"', '%22');
}
