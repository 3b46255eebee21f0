import type { JSX } from 'preact';
import type { Snapshot } from '../../core/figma/snapshot';
import { EmptyState } from '../feedback/empty-state';
import { ProgressBar } from '../feedback/progress-bar';
import { RepositoryProgress } from '../repository/repository-progress';
import type { Repository } from '../repository/use-repository';
import { AwaitingFile } from '../sandbox/awaiting-file';
import type { FigmaFile } from '../sandbox/use-figma-file';
import { countOf } from '../wording/count-of';
import { SourcePicker } from './source-picker';
import type { LoadedSource, Source } from './use-source';

interface Props {
  source: Source;
  file: FigmaFile;
  repository: Repository;
  children(loaded: LoadedSource, snapshot: Snapshot): JSX.Element;
}

/** For a tab that compares tokens with the file: all that precedes having both. */
export function SourceGate({ children, ...props }: Props): JSX.Element {
  const { source, file } = props;
  const { loaded, status } = source;
  const { snapshot } = file;
  const ready = status === 'ready' && snapshot !== undefined;
  return (
    <>
      {!ready && <Waiting {...props} />}
      {/* Hidden, not removed, so that going back finds the choices as they were. */}
      <div class="pane" hidden={!ready}>
        {loaded && snapshot && children(loaded, snapshot)}
      </div>
    </>
  );
}

/** What stands in the tab until both the tokens and the file have been read. */
export function Waiting(props: Omit<Props, 'children'>): JSX.Element {
  const { source, file, repository } = props;
  if (repository.progress)
    return <RepositoryProgress repository={repository} />;
  if (source.status === 'picking') {
    return (
      <SourcePicker
        source={source}
        repository={repository}
        note={fileNote(file)}
      />
    );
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
