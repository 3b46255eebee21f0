import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Plan } from '../../core/sync/plan/plan';
import type { Progress } from '../../core/features/protocol/methods';
import { Button } from '../controls/button';
import { ProgressBar } from '../feedback/progress-bar';
import { Footer } from '../layout/footer';
import type { FigmaFile } from '../sandbox/use-figma-file';
import { showNumber } from '../wording/count-of';
import { countRemovals, describePlan } from './review/describe-plan';
import type { Push } from './review/use-push';

const PHASE_WORDS: Record<Progress['phase'], string> = {
  reading: 'Reading the file',
  checking: 'Checking the file',
  writing: 'Writing variables',
  restoring: 'Putting the file back as it was',
  scanning: 'Scanning layers',
};

interface Props {
  plan: Plan;
  /** The plan is about to be made again, for newer choices. */
  isBehind: boolean;
  push: Push;
  file: FigmaFile;
}

export function PushFooter({ plan, isBehind, push, file }: Props): JSX.Element {
  const { title, aside } = useMemo(() => describePlan(plan), [plan]);
  const removals = useMemo(() => countRemovals(plan), [plan]);
  const writes = plan.steps.length > 0;
  const progress = push.progress ?? (file.writing ? file.progress : undefined);
  const cancellable = push.progress && push.progress.phase !== 'restoring';
  const action = removals ? `Push and remove ${showNumber(removals)}` : 'Push';

  return (
    <Footer>
      {progress ? (
        <ProgressBar
          {...progress}
          label={PHASE_WORDS[progress.phase]}
          onCancel={cancellable ? push.cancel : undefined}
        />
      ) : (
        <div role="status" aria-label="Summary">
          <p>
            <strong>{isBehind ? 'Updating the preview…' : title}</strong>
          </p>
          {aside && <p class="quiet">{aside}</p>}
        </div>
      )}
      {/* One button throughout, so that it keeps the keyboard's focus. */}
      <Button
        secondary={!writes}
        danger={removals > 0}
        loading={file.writing || isBehind}
        disabled={writes && file.snapshot?.readOnly}
        onClick={writes ? () => push.start(plan) : file.refresh}
      >
        {writes ? action : 'Check again'}
      </Button>
    </Footer>
  );
}
