import type { JSX } from 'preact';
import { Button } from '../controls/button';
import { EmptyState } from '../feedback/empty-state';
import { ProgressBar } from '../feedback/progress-bar';
import type { FigmaFile } from './use-figma-file';

/** Stands in for a tab while there is no snapshot: the read, or why it failed. */
export function AwaitingFile({ file }: { file: FigmaFile }): JSX.Element {
  if (file.error && !file.progress) {
    return (
      <EmptyState
        title="This file's variables could not be read"
        text={file.error.message}
      >
        <Button onClick={file.refresh}>Try again</Button>
      </EmptyState>
    );
  }
  return (
    <EmptyState>
      <ProgressBar label="Reading this file's variables" {...file.progress} />
    </EmptyState>
  );
}
