import type { JSX } from 'preact';
import type { ErrorData } from '../../../core/model/findings/method-error';
import { TextButton } from '../../controls/text-button';
import { Banner } from '../../feedback/banner';
import type { Review } from '../review/review';
import type { Outcome } from '../review/use-push';
import { ModeLimitNotice } from './mode-limit-notice';

interface Props {
  outcome: Outcome;
  review: Review;
  /** The user has taken an offer to fit the file's limit on modes. */
  onFit(limit: number): void;
  onDismiss(): void;
}

function stateOfFile({ details }: ErrorData): string {
  if (details?.restored === undefined) return '';
  if (details.edited)
    return 'The push is taken back; edits made meanwhile stay.';
  return details.restored
    ? 'The file is as it was.'
    : 'Some changes were made; the preview shows what is left.';
}

/** How the last push ended, with a way forward where there is one. */
export function OutcomeNotice(props: Props): JSX.Element {
  const { outcome, review, onFit, onDismiss } = props;
  if (outcome.kind === 'pushed') {
    return (
      <Banner tone="success" title="Pushed" onDismiss={onDismiss}>
        {outcome.text}.
      </Banner>
    );
  }

  const { error } = outcome;
  const state = stateOfFile(error);
  const banner = (
    tone: 'info' | 'warning' | 'error',
    title: string,
    text: string,
    actions?: JSX.Element,
  ): JSX.Element => (
    <Banner tone={tone} title={title} actions={actions} onDismiss={onDismiss}>
      {text}
    </Banner>
  );

  switch (error.code) {
    case 'STALE_PLAN':
      return banner(
        'warning',
        'The file changed after the preview was made',
        `${state || 'Nothing was pushed.'} This is a fresh preview: check it, then push again.`,
      );
    case 'MODE_LIMIT':
      return (
        <ModeLimitNotice
          review={review}
          limit={error.details?.limit ?? 1}
          stateOfFile={state}
          onFit={onFit}
          onDismiss={onDismiss}
        />
      );
    case 'TYPE_UNAVAILABLE':
      return banner(
        'error',
        'This file cannot hold durations and curves',
        state,
        <TextButton
          onClick={() => {
            review.choose((choices) => ({ ...choices, withoutMotion: true }));
            onDismiss();
          }}
        >
          Leave them out
        </TextButton>,
      );
    case 'READ_ONLY':
      return banner(
        'error',
        'This file cannot be edited',
        'Nothing was pushed. Ask for edit access, or push into a copy.',
      );
    case 'CANCELLED':
      return banner('info', 'Push cancelled', state);
    default:
      // The sandbox's message already says what state the file is in.
      return banner('error', 'The push failed', error.message);
  }
}
