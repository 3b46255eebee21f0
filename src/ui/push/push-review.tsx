import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Snapshot } from '../../core/figma/file/snapshot';
import type { ReadingSettings } from '../../core/model/config/reading-settings';
import { TabStrip } from '../controls/tab-strip';
import { TextButton } from '../controls/text-button';
import { FindingsList } from '../findings/findings-list';
import { useCauseCount } from '../findings/use-cause-count';
import { Notices } from '../layout/notices';
import { ViewBar } from '../layout/view-bar';
import type { LoadedSource } from '../loading/loaded-source';
import type { TabProps } from '../source/tab-props';
import { FileList } from '../source/file-list';
import { OfferNotice } from '../understanding/offer-notice';
import { ReadingSummary } from '../understanding/reading-summary';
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
  loaded: LoadedSource;
  snapshot: Snapshot;
  onCorrect(settings: ReadingSettings): void;
  /** Opens the sheet that shows how the files were read. */
  onAdjust(): void;
  onPushed(): void;
}

/** The plan for one set of tokens: reviewing it, deciding, and pushing it. */
export function PushReview(props: Props): JSX.Element {
  const { client, file, loaded, snapshot, onAdjust } = props;
  const { files, reading, offer } = loaded;
  const hasCorrected = loaded.corrections !== undefined;
  const { plan, choices, isBehind, choose, pushed } = usePlan(
    reading,
    snapshot,
    file.writing,
    hasCorrected,
  );
  const [modeLimit, setModeLimit] = useState<number>();
  const [offersTaken, setOffersTaken] = useState(0);

  const findings = useProblems(files, reading, plan);
  const causes = useCauseCount(findings);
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

  const showsReading = plan.isFirst || (hasCorrected && plan.steps.length > 0);
  const views = [
    { id: 'preview', label: 'Preview' },
    { id: 'problems', label: 'Problems', count: causes },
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
          {!showsReading && (
            <TextButton title={reading.format} onClick={onAdjust}>
              How it was read
            </TextButton>
          )}
        </ViewBar>
        {showsReading && (
          <ReadingSummary reading={reading} onChange={onAdjust} />
        )}
        <div {...pane('preview')}>{preview}</div>
        <div {...pane('problems')}>
          {view === 'problems' && <FindingsList findings={findings} />}
        </div>
        <div {...pane('files')}>
          {view === 'files' && <FileList files={reading.files} />}
        </div>
        <Notices>
          {offer && (
            <OfferNotice
              reading={reading}
              offer={offer}
              correct={props.onCorrect}
            />
          )}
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
