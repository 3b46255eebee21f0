import type { JSX } from 'preact';
import type { ErrorData } from '../../../core/model/findings/method-error';
import { Banner } from '../../feedback/banner';
import { showNumber } from '../../wording/count-of';
import type { Taking } from './use-taking';

const REASONS_SHOWN = 5;

function explain({ code, message }: ErrorData): string {
  if (code === 'STALE_PLAN') {
    return 'The file changed meanwhile. This is a fresh comparison: check it, then try again.';
  }
  const hasRemedy = code === 'MODE_LIMIT' || code === 'TYPE_UNAVAILABLE';
  return hasRemedy
    ? `${message} The Push tab offers a way around it.`
    : message;
}

/** How the last take ended, and what it left out. */
export function TakeNotice({ taking }: { taking: Taking }): JSX.Element {
  const { push, leftOut, dismiss } = taking;
  const { outcome } = push;
  const more = leftOut.length - REASONS_SHOWN;
  return (
    <>
      {outcome?.kind === 'pushed' && (
        <Banner
          tone="success"
          title="Taken from the repo"
          onDismiss={push.dismiss}
        >
          {outcome.text}.
        </Banner>
      )}
      {outcome?.kind === 'failed' && (
        <Banner
          tone={outcome.error.code === 'CANCELLED' ? 'info' : 'error'}
          title="Not taken"
          onDismiss={push.dismiss}
        >
          {explain(outcome.error)}
        </Banner>
      )}
      {leftOut.length > 0 && (
        <Banner tone="warning" title="Left out" onDismiss={dismiss}>
          {leftOut.slice(0, REASONS_SHOWN).join(' ')}
          {more > 0 && ` And ${showNumber(more)} more.`}
        </Banner>
      )}
    </>
  );
}
