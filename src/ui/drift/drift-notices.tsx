import type { JSX } from 'preact';
import type { Drift } from '../../core/features/drift/drift';
import { TextButton } from '../controls/text-button';
import { Banner } from '../feedback/banner';
import { NoticeBanner } from '../feedback/notice';
import { UnlistedLibraries } from '../findings/unlisted-libraries';
import type { TabProps } from '../source/tab-props';
import type { LoadedSource } from '../loading/loaded-source';
import { countOf } from '../wording/count-of';
import { BehindNotice } from './propose/behind-notice';
import type { Proposing } from './propose/use-proposing';

interface Props extends TabProps {
  loaded: LoadedSource;
  drift: Drift;
  proposing: Proposing;
  /** Why what both sides agree on could not be recorded. */
  unrecorded?: string;
  onStartOver(): void;
}

/** What makes the comparison less than whole, and how the last proposal ended. */
export function DriftNotices(props: Props): JSX.Element {
  const { file, repository, loaded, drift, proposing, unrecorded } = props;

  const errors = [...loaded.reading.findings, ...drift.plan.findings].filter(
    ({ severity }) => severity === 'error',
  );
  const question = drift.plan.questions.find(
    ({ answer }) => answer === undefined,
  );
  const unwritable = drift.rows.filter((row) => row.unwritable);
  return (
    <>
      {repository.error && loaded.repo && (
        <Banner
          tone="error"
          title="This may be out of date"
          actions={
            <TextButton onClick={() => void repository.refresh()}>
              Try again
            </TextButton>
          }
        >
          {repository.error}
        </Banner>
      )}
      {repository.warning && loaded.repo && (
        <Banner
          tone="warning"
          title="This file will not remember the repository"
        >
          {repository.warning}
        </Banner>
      )}
      {file.snapshot?.readOnly && (
        <Banner tone="info" title="This file is view-only">
          Taking the repo's values needs edit access.
        </Banner>
      )}
      {errors.length > 0 && (
        <Banner
          tone="warning"
          title={countOf(errors.length, 'error')}
          actions={
            <TextButton onClick={() => props.openTab('push')}>
              See the problems under Push
            </TextButton>
          }
        >
          Some tokens may not have been compared.
        </Banner>
      )}
      <UnlistedLibraries findings={drift.plan.findings} />
      {question && (
        <Banner
          tone="warning"
          title="This comparison rests on a question"
          actions={
            <TextButton onClick={() => props.openTab('push')}>
              Answer it under Push
            </TextButton>
          }
        >
          {question.text}
        </Banner>
      )}
      {unrecorded && (
        <Banner tone="warning" title="The sync could not be recorded">
          {unrecorded}
        </Banner>
      )}
      {unwritable.length > 0 && (
        <Banner
          tone="info"
          title={`${countOf(unwritable.length, 'change')} cannot be proposed`}
          actions={
            <TextButton onClick={() => props.openTab('export')}>
              Export instead
            </TextButton>
          }
        >
          {unwritable[0]?.unwritable}
        </Banner>
      )}
      <BehindNotice
        repo={loaded.repo}
        stuck={proposing.stuck}
        onCatchUp={proposing.catchUp}
        onStartOver={props.onStartOver}
      />
      <NoticeBanner notice={proposing.sent} onDismiss={proposing.dismiss} />
    </>
  );
}
