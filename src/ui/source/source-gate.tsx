import type { JSX } from 'preact';
import type { Snapshot } from '../../core/figma/snapshot';
import { EmptyState } from '../feedback/empty-state';
import { ProgressBar } from '../feedback/progress-bar';
import { AwaitingFile } from '../sandbox/awaiting-file';
import type { FigmaFile } from '../sandbox/use-figma-file';
import { countOf } from '../wording/count-of';
import { SourcePicker } from './source-picker';
import type { LoadedSource, Source } from './use-source';

interface Props {
  source: Source;
  file: FigmaFile;
  children(loaded: LoadedSource, snapshot: Snapshot): JSX.Element;
}

/** For a tab that compares tokens with the file: all that precedes having both. */
export function SourceGate({ source, file, children }: Props): JSX.Element {
  const { loaded, status } = source;
  const { snapshot } = file;
  const ready = status === 'ready' && snapshot !== undefined;
  return (
    <>
      {!ready && <Waiting source={source} file={file} />}
      {/* Hidden, not removed, so that going back finds the choices as they were. */}
      <div class="pane" hidden={!ready}>
        {loaded && snapshot && children(loaded, snapshot)}
      </div>
    </>
  );
}

function Waiting({ source, file }: Omit<Props, 'children'>): JSX.Element {
  if (source.status === 'picking') {
    return <SourcePicker source={source} note={fileNote(file)} />;
  }
  if (source.status === 'reading') {
    return (
      <EmptyState>
        <ProgressBar label="Reading the tokens" />
      </EmptyState>
    );
  }
  return <AwaitingFile file={file} />;
}

function fileNote({ snapshot, error }: FigmaFile): string {
  if (error) return `This file could not be read: ${error.message}`;
  if (!snapshot) return 'Reading this file…';
  const { length } = snapshot.variables.filter(
    (variable) => !variable.libraryKey && !variable.deleted,
  );
  const has = length === 0 ? 'no variables' : countOf(length, 'variable');
  return `This file has ${has}${snapshot.readOnly ? ' and is view-only' : ''}.`;
}
