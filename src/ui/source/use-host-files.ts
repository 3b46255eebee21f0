import { useLayoutEffect } from 'preact/hooks';
import type { InputFile } from '../../core/formats/input/input-file';
import type { SandboxChannel } from '../sandbox/sandbox-channel';
import type { LoadFiles } from '../loading/use-source';

function isFilesEvent(message: unknown): message is { files: InputFile[] } {
  if (typeof message !== 'object' || !message) return false;
  if (!('event' in message) || message.event !== 'files') return false;
  return 'files' in message && Array.isArray(message.files);
}

/** Loads the files that `lockstep preview` starts the panel with. */
export function useHostFiles(channel: SandboxChannel, load?: LoadFiles): void {
  // Not a plain effect: the host may send them before the first paint.
  useLayoutEffect(
    () =>
      channel.subscribe((message) => {
        if (isFilesEvent(message)) load?.(message.files);
      }),
    [channel, load],
  );
}
