import '@create-figma-plugin/ui/css/base.css';
import './theme.css';
import { render } from 'preact';
import { createClient } from '../core/protocol/client';
import { sandboxChannel } from './sandbox/sandbox-channel';
import { Shell } from './shell/shell';

export default function showPanel(root: HTMLElement): void {
  const channel = sandboxChannel();
  render(<Shell channel={channel} client={createClient(channel)} />, root);
}
