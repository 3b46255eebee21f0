import type { JSX } from 'preact';
import type { Finding } from '../../../core/model/findings/finding';
import { TextButton } from '../../controls/text-button';
import { Banner } from '../../feedback/banner';
import { UnlistedLibraries } from '../../findings/unlisted-libraries';
import { countOf } from '../../wording/count-of';
import type { Review } from '../review/review';

interface Props {
  review: Review;
  findings: readonly Finding[];
  /** Absent while the problems are already in view. */
  onShowProblems?(): void;
}

/** What the user should know before pushing, whatever the list is showing. */
export function PlanNotices(props: Props): JSX.Element {
  const { review, findings, onShowProblems } = props;
  const { plan, snapshot, choices, choose } = review;
  // A damaged record has a notice of its own.
  const errors = findings.filter(
    ({ severity, code }) => severity === 'error' && code !== 'DAMAGED_RECORD',
  ).length;
  const damaged = findings.some(({ code }) => code === 'DAMAGED_RECORD');
  const toggle = (
    key: 'repair' | 'withoutMotion',
    text: string,
  ): JSX.Element => (
    <TextButton onClick={() => choose((now) => ({ ...now, [key]: !now[key] }))}>
      {text}
    </TextButton>
  );

  return (
    <>
      {snapshot.readOnly && (
        <Banner tone="warning" title="This file is view-only">
          You can read the preview, but pushing needs edit access.
        </Banner>
      )}
      {errors > 0 && onShowProblems && (
        <Banner
          tone="warning"
          title={countOf(errors, 'error')}
          actions={
            <TextButton onClick={onShowProblems}>Show problems</TextButton>
          }
        >
          {plan.steps.length > 0 && 'The rest can still be pushed.'}
        </Banner>
      )}
      <UnlistedLibraries findings={findings} />
      {damaged && !choices.repair && (
        <Banner
          tone="warning"
          title="Lockstep's record of the last sync is damaged"
          actions={toggle('repair', 'Replace the record')}
        >
          Without it, Lockstep cannot tell which side changed a value.
        </Banner>
      )}
      {choices.repair && (
        <Banner
          tone="info"
          title="The push will replace the damaged record"
          actions={toggle('repair', 'Leave it alone')}
        />
      )}
      {choices.withoutMotion && (
        <Banner
          tone="info"
          title="Durations and curves are left out"
          actions={toggle('withoutMotion', 'Include them')}
        />
      )}
    </>
  );
}
