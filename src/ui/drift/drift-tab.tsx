import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { isVacant } from '../../core/features/drift/start';
import { Button } from '../controls/button';
import { EmptyState } from '../feedback/empty-state';
import { ProgressBar } from '../feedback/progress-bar';
import { ConnectForm } from '../repository/connect-form';
import type { TabProps } from '../source/tab-props';
import { BrandPicker } from '../source/brand-picker';
import { FileButton } from '../source/file-button';
import { Waiting } from '../source/waiting';
import { DriftReview } from './drift-review';
import { useProposing } from './propose/use-proposing';
import { StartView } from './start/start-view';
import { useStarting } from './start/use-starting';

/** Holds the proposal, so that it outlasts a reload of the repository. */
export function DriftTab(props: TabProps): JSX.Element {
  const { file, source, repository } = props;
  const { loaded, status } = source;
  const { snapshot } = file;
  const proposing = useProposing(props);
  const starting = useStarting(props);

  // A colleague who opens the tab sees the drift without doing anything.
  useLayoutEffect(() => {
    if (repository.known && !loaded && status === 'picking') repository.open();
  }, [repository.known]);

  if (!repository.known) {
    return (
      <EmptyState>
        <ProgressBar label="Looking for this file's repository" />
      </EmptyState>
    );
  }
  if (status === 'picking') {
    return (
      <ConnectForm repository={repository} error={source.error}>
        <p class="quiet">No repository? Drop the files here.</p>
        <FileButton secondary kind="folder" onLoad={source.load} />
      </ConnectForm>
    );
  }
  if (!loaded || !snapshot || status !== 'ready') return <Waiting {...props} />;

  const { reading, repo } = loaded;
  if (repo && isVacant(reading))
    return (
      <StartView
        {...props}
        {...{ loaded, repo, snapshot, proposing, starting }}
      />
    );
  return (
    <>
      <BrandPicker
        reading={reading}
        disabled={file.writing}
        onChange={(brand) => {
          repository.rememberBrand(brand);
          source.chooseBrand(brand);
        }}
      />
      {reading.tokens.tokens.size === 0 ? (
        <EmptyState
          title={`No tokens were read from ${loaded.name}`}
          text={
            reading.findings.find(({ severity }) => severity === 'error')
              ?.message
          }
        >
          <Button onClick={source.pickAnother}>Look somewhere else</Button>
        </EmptyState>
      ) : (
        <DriftReview
          {...props}
          loaded={loaded}
          snapshot={snapshot}
          proposing={proposing}
        />
      )}
    </>
  );
}
