import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  LONGEST_REASON,
  LONGEST_TITLE,
} from '../../../core/features/drift/review/pull-text';
import type { Review } from '../../../core/features/drift/review/review';
import type { RepoState } from '../../../core/features/hosts/repo-state';
import { hostWords } from '../../../core/features/hosts/server';
import { hasErrors, type Finding } from '../../../core/model/findings/finding';
import { Button } from '../../controls/button';
import { TextButton } from '../../controls/text-button';
import { TextArea, TextField } from '../../controls/text-field';
import { Banner } from '../../feedback/banner';
import { NoticeBanner, type Notice } from '../../feedback/notice';
import { Sheet } from '../../layout/sheet';
import type { TabProps } from '../../source/tab-props';
import { countOf } from '../../wording/count-of';
import styles from './review.module.css';
import { ReviewViews, type View } from './review-views';
import { usualTitle, type Wording } from './wording';

/** The state of a sheet, held where it outlasts a reload of the repository. */
export interface SheetState {
  wording: Wording;
  /** Why the last try did not go through. */
  obstacle?: Notice;
  isTokenRefused?: boolean;
  setWording(wording: Wording): void;
  dismiss(): void;
}

interface Props extends Pick<TabProps, 'file' | 'source' | 'repository'> {
  title: string;
  /** Absent for files from this computer. */
  repo?: RepoState;
  review: Review;
  leftOut: readonly Finding[];
  /** The problems that one of the notices says already. */
  isExplained?(finding: Finding): boolean;
  state: SheetState;
  /** The open pull request is closed in favour of a new one. */
  startsOver?: boolean;
  notices?: ComponentChildren;
  /** Captions and their fields, above the title. */
  fields?: ComponentChildren;
  action: {
    label: string;
    disabled?: boolean;
    /** It sends no files, so the contract has no say. */
    isPreliminary?: boolean;
    run(): void;
  };
}

function StartingOver({ repo }: Pick<Props, 'repo'>): JSX.Element | null {
  if (!repo?.proposal) return null;
  const { request, mark } = hostWords(repo.location);
  return (
    <Banner
      tone="warning"
      title={`This closes ${request} ${mark}${repo.proposal.number}`}
    >
      Its branch is kept, and the new one has only what you see here.
    </Banner>
  );
}

/** What would be written into the token files, shown before anything is sent. */
export function ReviewSheet(props: Props): JSX.Element {
  const { file, source, repository, repo, review, leftOut, state, action } =
    props;
  const { wording, setWording, dismiss } = state;
  const { broken, changed } = review;
  const [view, setView] = useState<View>('Changes');
  const hasFiles = changed.length > 0;
  const needsToken = !!repo && !repository.hasToken && hasFiles;
  const fails = hasErrors(broken);
  const unexplained = broken.filter((finding) => !props.isExplained?.(finding));
  const show = (other: View): JSX.Element | false =>
    hasFiles &&
    view !== other && (
      <TextButton onClick={() => setView(other)}>Show</TextButton>
    );

  const notices = (
    <>
      <NoticeBanner
        notice={state.obstacle}
        actions={
          state.isTokenRefused && (
            <TextButton onClick={source.pickAnother}>
              Use another token
            </TextButton>
          )
        }
      />
      {needsToken && (
        <Banner
          tone="info"
          title={`A ${hostWords(repo.location).request} needs an access token`}
          actions={
            <TextButton onClick={source.pickAnother}>Add a token</TextButton>
          }
        />
      )}
      {props.startsOver && <StartingOver repo={repo} />}
      {unexplained.length > 0 && (
        <Banner
          tone={hasErrors(unexplained) ? 'error' : 'warning'}
          title={
            hasErrors(unexplained)
              ? 'This fails the repository’s checks'
              : `The repository’s checks give ${countOf(unexplained.length, 'warning')}`
          }
        >
          {show('Checks')}
        </Banner>
      )}
      {props.notices}
      {leftOut.length > 0 && (
        <Banner
          tone="warning"
          title={`${countOf(leftOut.length, 'change')} cannot be written into the files`}
        >
          {show('Left out')}
        </Banner>
      )}
    </>
  );
  return (
    <Sheet
      title={props.title}
      busy={file.writing}
      isForReading
      onClose={dismiss}
      notice={notices}
      footer={
        <>
          <Button secondary disabled={file.writing} onClick={dismiss}>
            Cancel
          </Button>
          <Button
            disabled={action.disabled || needsToken}
            danger={fails && !action.isPreliminary}
            loading={file.writing}
            onClick={action.run}
          >
            {fails && !action.isPreliminary
              ? `${action.label} anyway`
              : action.label}
          </Button>
        </>
      }
    >
      <ReviewViews
        review={review}
        leftOut={leftOut}
        view={view}
        onView={setView}
      />
      {repo && hasFiles && (
        <div class={styles.form}>
          {props.fields}
          <span class="quiet">Title</span>
          <TextField
            label="Title"
            value={wording.title}
            placeholder={usualTitle(review, repo)}
            maxLength={LONGEST_TITLE}
            onInput={(title) => setWording({ ...wording, title })}
          />
          <span class="quiet">Reason</span>
          <TextArea
            label="Reason"
            value={wording.reason}
            placeholder={
              repo.proposal
                ? 'Added to the earlier reasons'
                : 'Why, for those who review it'
            }
            maxLength={LONGEST_REASON}
            onInput={(reason) => setWording({ ...wording, reason })}
          />
        </div>
      )}
    </Sheet>
  );
}
