import { useLayoutEffect, useState } from 'preact/hooks';
import type { InputFile } from '../../core/read/input-file';
import type { SandboxChannel } from '../sandbox/sandbox-channel';
import { droppedFiles } from './picked-files';
import type { LoadFiles } from './use-source';

function isFilesEvent(message: unknown): message is { files: InputFile[] } {
  if (typeof message !== 'object' || !message) return false;
  if (!('event' in message) || message.event !== 'files') return false;
  return 'files' in message && Array.isArray(message.files);
}

/**
 * Loads files that are dropped anywhere on the panel or sent by its host; with
 * no `load`, refuses them. Returns whether files are being dragged over it.
 */
export function useIncomingFiles(
  channel: SandboxChannel,
  load: LoadFiles | undefined,
): boolean {
  const [dragging, setDragging] = useState(false);

  // Not a plain effect: the host may send its files before the first paint.
  useLayoutEffect(() => {
    const listening = new AbortController();
    const onFileDrag = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (transfer: DataTransfer, event: DragEvent) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        // Left alone, the browser would open the file in place of the panel.
        event.preventDefault();
        handle(event.dataTransfer, event);
      };
      window.addEventListener(type, listener, { signal: listening.signal });
    };

    onFileDrag('dragover', (transfer) => {
      transfer.dropEffect = load ? 'copy' : 'none';
      setDragging(load !== undefined);
    });
    onFileDrag('dragleave', (_, event) => {
      if (!event.relatedTarget) setDragging(false);
    });
    onFileDrag('drop', (transfer) => {
      setDragging(false);
      load?.(droppedFiles(transfer));
    });
    const unsubscribe = channel.subscribe((message) => {
      if (isFilesEvent(message)) load?.(message.files);
    });
    return () => {
      listening.abort();
      unsubscribe();
    };
  }, [channel, load]);

  return dragging;
}
