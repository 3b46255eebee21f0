import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { nextTask } from '../timing/next-task';
import styles from './drop-target.module.css';
import { chosenFiles, droppedFiles, isLoneFolder } from './picked-files';
import type { LoadFiles } from '../loading/use-source';

/** How long the folder input gets to deliver before the user is told what to do. */
const FOLDER_WAIT_MS = 2000;

const FOLDER_REFUSED =
  'This browser does not let a plugin open a dropped folder. Use “Choose a folder”, or drop a zip.';

/**
 * Takes files that are dropped anywhere on the panel; with no `load`, refuses them.
 * Chrome will not list a dropped folder for a null origin, but does when it lands
 * on a folder input, so an invisible one covers the panel during a drag.
 */
export function DropTarget({ load }: { load?: LoadFiles }): JSX.Element {
  const [dragging, setDragging] = useState(false);
  const input = useRef<HTMLInputElement>(null);

  useLayoutEffect(() => {
    const listening = new AbortController();
    const onFileDrag = (
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, transfer: DataTransfer) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        const transfer = event.dataTransfer;
        if (transfer?.types.includes('Files')) handle(event, transfer);
      };
      window.addEventListener(type, listener, { signal: listening.signal });
    };

    onFileDrag('dragenter', () => setDragging(load !== undefined));
    onFileDrag('dragover', (event, transfer) => {
      event.preventDefault();
      transfer.dropEffect = load ? 'copy' : 'none';
    });
    onFileDrag('dragleave', (event) => {
      if (!event.relatedTarget) setDragging(false);
    });
    onFileDrag('drop', (event, transfer) => {
      const forInput = event.target === input.current && isLoneFolder(transfer);
      // Left alone, the browser would open the file in place of the panel.
      if (!forInput) event.preventDefault();
      // The input must still be there when the browser hands it the folder.
      void nextTask().then(() => setDragging(false));
      const wait = forInput ? FOLDER_WAIT_MS : 0;
      load?.(droppedFiles(transfer).catch((error) => explain(error, wait)));
    });
    return () => listening.abort();
  }, [load]);

  return (
    <div class={styles.target} hidden={!dragging} aria-hidden>
      <p>Drop to load these tokens</p>
      <input
        ref={input}
        type="file"
        multiple
        tabIndex={-1}
        {...{ webkitdirectory: true }}
        onChange={({ currentTarget }) => {
          load?.(chosenFiles([...(currentTarget.files ?? [])]));
          // Or the same folder, dropped again, would be no change.
          currentTarget.value = '';
        }}
      />
    </div>
  );
}

async function explain(error: unknown, wait: number): Promise<never> {
  const refused =
    error instanceof DOMException && error.name === 'EncodingError';
  if (!refused) throw error;
  await new Promise((resolve) => setTimeout(resolve, wait));
  throw new Error(FOLDER_REFUSED);
}
