import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../core/model/findings/method-error';
import type { OutputFile } from '../../core/formats/output/writer';
import { copyText } from '../output/copy-text';
import { downloadFiles } from '../output/download-files';
import type { FigmaFile } from '../sandbox/use-figma-file';
import { writeExport, type ExportChoices } from './write-export';

export type Outcome =
  | { kind: 'done'; text: string }
  | { kind: 'copy-refused'; file: OutputFile }
  | { kind: 'failed'; text: string };

export interface Delivery {
  running?: 'copy' | 'download';
  outcome?: Outcome;
  copy(path: string): void;
  /** With no read first, for when the read outlasted the browser's permission. */
  copyAgain(file: OutputFile): void;
  download(): void;
  dismiss(): void;
}

const CONFIRMATION_MS = 5000;

function copyFile(file: OutputFile): Outcome {
  if (!copyText(file.text)) return { kind: 'copy-refused', file };
  return { kind: 'done', text: `Copied ${file.path}` };
}

/** Copies and downloads from a new read, since Figma tells of no change to variables. */
export function useDelivery(file: FigmaFile, choices: ExportChoices): Delivery {
  const [running, setRunning] = useState<Delivery['running']>();
  const [outcome, setOutcome] = useState<Outcome>();
  const dismiss = (): void => setOutcome(undefined);
  useEffect(dismiss, [choices]);
  useEffect(() => {
    // A refused copy holds text that an edit in Figma would make stale.
    if (outcome?.kind === 'copy-refused') {
      window.addEventListener('blur', dismiss);
      return () => window.removeEventListener('blur', dismiss);
    }
    if (outcome?.kind !== 'done') return undefined;
    const timer = setTimeout(dismiss, CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  function run(
    action: Delivery['running'],
    deliver: (files: OutputFile[]) => Outcome,
  ): void {
    if (running) return;
    setRunning(action);
    dismiss();
    void file
      .readNow()
      .then((snapshot) => deliver(writeExport(snapshot, choices).files))
      .catch((error): Outcome => ({ kind: 'failed', text: messageOf(error) }))
      .then((result) => {
        setOutcome(result);
        setRunning(undefined);
      });
  }

  return {
    running,
    outcome,
    dismiss,
    copyAgain: (refused) => setOutcome(copyFile(refused)),
    copy: (path) =>
      run('copy', (files) => {
        const found = files.find((each) => each.path === path);
        if (found) return copyFile(found);
        const text = `After a change in Figma, there is no ${path}. Pick a file again.`;
        return { kind: 'failed', text };
      }),
    download: () =>
      run('download', (files) => {
        if (files.length === 0) {
          return { kind: 'failed', text: 'The picked variables are gone.' };
        }
        const name = downloadFiles(files, `tokens-${choices.format}.zip`);
        return { kind: 'done', text: `Sent ${name} to your downloads` };
      }),
  };
}
