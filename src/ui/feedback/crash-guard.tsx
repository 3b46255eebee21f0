import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useErrorBoundary } from 'preact/hooks';
import { messageOf } from '../../core/model/findings/method-error';
import { Button } from '../controls/button';
import { EmptyState } from './empty-state';

interface Props {
  /** The children get another try when this changes. */
  resetOn: unknown;
  children: ComponentChildren;
}

/** Shows an exception thrown while drawing, which would else freeze the panel. */
export function CrashGuard({ resetOn, children }: Props): JSX.Element {
  const [error, reset]: [unknown, () => void] = useErrorBoundary();
  useEffect(reset, [resetOn]);
  if (!error) return <>{children}</>;
  return (
    <EmptyState
      title="Something went wrong in Lockstep"
      text={messageOf(error)}
    >
      <Button onClick={reset}>Try again</Button>
    </EmptyState>
  );
}
