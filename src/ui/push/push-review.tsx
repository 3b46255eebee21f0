import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Snapshot } from '../../core/figma/file/snapshot';
import type { InputFile } from '../../core/formats/input/input-file';
import type { Reading } from '../../core/formats/read/read-tokens';
import { TabStrip } from '../controls/tab-strip';
import { FindingsList } from '../findings/findings-list';
import { Notices } from '../layout/notices';
import { ViewBar } from '../layout/view-bar';
import type { TabProps } from '../source/tab-props';
import { FileList } from '../source/file-list';
import { OutcomeNotice } from './notices/outcome-notice';
import { PlanNotices } from './notices/plan-notices';
import { Preview } from './preview';
import { PushFooter } from './push-footer';
import type { Review } from './review/review';
import { usePlan } from './review/use-plan';
import { useProblems } from './review/use-problems';
import { usePush } from './review/use-push';
import { useUsage } from './review/use-usage';

type View = 'preview' | 'problems' | 'files';

interface Props extends Pick<TabProps, 'client' | 'file'> {
  files: readonly InputFile[];
  reading: Reading;
  snapshot: Snapshot;
  onPushed(): void;
}

/** The plan for one set of tokens: reviewing it, deciding, and pushing it. */
export function PushReview(props: Props): JSX.Element {
  const { client, file, files, reading, snapshot } = props;
  const { plan, choices, isBehind, choose, pushed } = usePlan(
    reading,
    snapshot,
    file.writing,
  );
  const [modeLimit, setModeLimit] = useState<number>();
  const [offersTaken, setOffersTaken] = useState(0);

  const findings = useProblems(files, reading, plan);
  const [view, setView] = useState<View>(
    plan.rows.length === 0 ? 'problems' : 'preview',
  );
  const push = usePush(client, file, () => {
    pushed();
    props.onPushed();
  });
  const usage = useUsage(client, snapshot);
  const review = useMemo(
    (): Review => ({ plan, snapshot, choices, choose, usage, modeLimit }),
    [plan, snapshot, choices, choose, usage, modeLimit],
  );
  // Not drawn again for a newer choice, which would undo the click until it is planned.
  const preview = useMemo(
    () => <Preview key={offersTaken} review={review} />,
    [offersTaken, review],
  );

  const views = [
    { id: 'preview', label: 'Preview' },
    { id: 'problems', label: 'Problems', count: findings.length },
    { id: 'files', label: 'Files', count: reading.files.length },
  ] as const;
  const pane = (id: View): JSX.HTMLAttributes<HTMLDivElement> => ({
    class: 'pane',
    role: 'tabpanel',
    'aria-label': views.find((each) => each.id === id)?.label,
    hidden: view !== id,
  });

  return (
    <>
      <div class="pane dimmed-if-inert" inert={file.writing}>
        <ViewBar>
          <TabStrip<View>
            label="Push"
            tabs={views}
            open={view}
            onOpen={setView}
          />
          <span class="quiet clipped" title={reading.format}>
            {reading.format}
          </span>
        </ViewBar>
        <div {...pane('preview')}>{preview}</div>
        <div {...pane('problems')}>
          {view === 'problems' && <FindingsList findings={findings} />}
        </div>
        <div {...pane('files')}>
          {view === 'files' && <FileList files={reading.files} />}
        </div>
        <Notices>
          <PlanNotices
            review={review}
            findings={findings}
            onShowProblems={
              view === 'problems' ? undefined : () => setView('problems')
            }
          />
          {push.outcome && (
            <OutcomeNotice
              outcome={push.outcome}
              review={review}
              onFit={(limit) => {
                setModeLimit(limit);
                setOffersTaken(offersTaken + 1);
                setView('preview');
              }}
              onDismiss={push.dismiss}
            />
          )}
        </Notices>
      </div>
      <PushFooter plan={plan} isBehind={isBehind} push={push} file={file} />
    </>
  );
}
