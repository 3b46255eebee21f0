import type { JSX } from 'preact';
import { EmptyState } from '../feedback/empty-state';
import { ProgressBar } from '../feedback/progress-bar';
import { RepositoryProgress } from '../repository/repository-progress';
import type { Repository } from '../repository/use-repository';
import { AwaitingFile } from '../sandbox/awaiting-file';
import type { FigmaFile } from '../sandbox/use-figma-file';
import { countOf } from '../wording/count-of';
import { SourcePicker } from './source-picker';
import type { Source } from '../loading/use-source';

export interface WaitingProps {
  source: Source;
  file: FigmaFile;
  repository: Repository;
}

/** What stands in the tab until both the tokens and the file have been read. */
export function Waiting(props: WaitingProps): JSX.Element {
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
