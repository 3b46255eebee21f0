import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Choices } from '../../core/compare/choices';
import type { Snapshot } from '../../core/figma/snapshot';
import { planPush } from '../../core/plan/plan-push';
import type { InputFile } from '../../core/read/input-file';
import type { Reading } from '../../core/read/read-tokens';
import { TabStrip } from '../controls/tab-strip';
import { FindingsList } from '../findings/findings-list';
import { Notices } from '../layout/notices';
import { ViewBar } from '../layout/view-bar';
import type { TabProps } from '../shell/tab-props';
import { FileList } from '../source/file-list';
import { afterPush } from './choose';
import { OutcomeNotice } from './notices/outcome-notice';
import { PlanNotices } from './notices/plan-notices';
import { Preview } from './preview';
import { PushFooter } from './push-footer';
import type { Review } from './review';
import { useProblems } from './use-problems';
import { usePush } from './use-push';

type View = 'variables' | 'problems' | 'files';

interface Props extends Pick<TabProps, 'client' | 'file'> {
  files: readonly InputFile[];
  reading: Reading;
  snapshot: Snapshot;
  onPushed(): void;
}

/** The plan for one set of tokens: reviewing it, deciding, and pushing it. */
export function PushReview(props: Props): JSX.Element {
  const { client, file, files, reading, snapshot } = props;
  const { tokens, config } = reading;
  const [choices, choose] = useState<Choices>({});
  const [modeLimit, setModeLimit] = useState<number>();
  const [offersTaken, setOffersTaken] = useState(0);
  const plan = useMemo(
    () => planPush({ tokens, config, snapshot, choices }),
    [tokens, config, snapshot, choices],
  );
  const findings = useProblems(files, reading, plan);
  const [view, setView] = useState<View>(
    plan.rows.length === 0 ? 'problems' : 'variables',
  );
  const push = usePush(client, file, () => {
    choose(afterPush);
    props.onPushed();
  });
  const review: Review = { plan, snapshot, choices, choose, modeLimit };

  const views = [
    { id: 'variables', label: 'Variables', count: plan.rows.length },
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
            label="Preview"
            tabs={views}
            open={view}
            onOpen={setView}
          />
          <span class="quiet clipped" title={reading.format}>
            {reading.format}
          </span>
        </ViewBar>
        <div {...pane('variables')}>
          <Preview key={offersTaken} review={review} />
        </div>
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
                setView('variables');
              }}
              onDismiss={push.dismiss}
            />
          )}
        </Notices>
      </div>
      <PushFooter plan={plan} push={push} file={file} />
    </>
  );
}
