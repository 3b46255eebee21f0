import '@create-figma-plugin/ui/css/base.css';
import './theme.css';
import { options, render } from 'preact';
import { createClient } from '../core/features/protocol/client';
import { SELF_CHECK_COMMAND } from '../core/features/protocol/self-check';
import { sandboxChannel } from './sandbox/sandbox-channel';
import { watchFrame } from './self-check/probe-frame';
import { SelfCheckPanel } from './self-check/self-check-panel';
import { Shell } from './shell/shell';
import { afterPaint } from './timing/after-paint';

/** `figma.command`, which the sandbox writes in front of this script. */
declare const __FIGMA_COMMAND__: string;

export default function showPanel(root: HTMLElement): void {
  // Figma's frame sets neither, and a screen reader announces both.
  document.title = 'Lockstep';
  document.documentElement.lang = 'en';
  // Preact runs effects after a frame or a timer, and a background tab holds back both.
  options.requestAnimationFrame = (runEffects) =>
    void afterPaint().then(runEffects);
  const channel = sandboxChannel();
  const client = createClient(channel);
  if (__FIGMA_COMMAND__ === SELF_CHECK_COMMAND) {
    render(<SelfCheckPanel client={client} probeFrame={watchFrame()} />, root);
  } else {
    render(<Shell channel={channel} client={client} />, root);
  }
}
