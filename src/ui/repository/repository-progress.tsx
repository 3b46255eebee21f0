import type { JSX } from 'preact';
import { EmptyState } from '../feedback/empty-state';
import { ProgressBar } from '../feedback/progress-bar';
import type { Repository } from './use-repository';

export function RepositoryProgress({
  repository,
}: {
  repository: Repository;
}): JSX.Element {
  return (
    <EmptyState>
      <ProgressBar
        label="Reading the repository"
        {...repository.progress}
        onCancel={repository.cancel}
      />
    </EmptyState>
  );
}
