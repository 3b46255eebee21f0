import '@create-figma-plugin/ui/css/base.css';
import './theme.css';
import { render } from 'preact';
import { createClient } from '../core/protocol/client';
import { sandboxChannel } from './sandbox/sandbox-channel';
import { Shell } from './shell/shell';

export default function showPanel(root: HTMLElement): void {
  // Figma's frame sets neither, and a screen reader announces both.
  document.title = 'Lockstep';
  document.documentElement.lang = 'en';
  const channel = sandboxChannel();
  render(<Shell channel={channel} client={createClient(channel)} />, root);
}
