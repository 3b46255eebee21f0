import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Proposal } from '../../../core/features/drift/propose';
import { TabStrip } from '../../controls/tab-strip';
import { EmptyState } from '../../feedback/empty-state';
import { FindingsList } from '../../findings/findings-list';
import { TextView } from '../../output/text-view';
import { Tag } from '../../values/tag';
import styles from './proposal-views.module.css';
import { FILE_MARK, textDiff } from './text-diff';

type View = 'Diff' | 'Notes' | 'Left out';

const LINE_CLASSES: Record<string, string> = {
  '+': 'tint-success',
  '-': 'tint-error',
  [FILE_MARK]: styles.file,
};

const classOf = (line: string): string | undefined =>
  LINE_CLASSES[line.charAt(0)];

/** A proposal's text diff, its release notes and what it could not hold. */
export function ProposalViews({
  proposal,
}: {
  proposal: Proposal;
}): JSX.Element {
  const { changed, refused, bump, title, body } = proposal;
  const diff = useMemo(() => textDiff(changed), [changed]);
  const findings = useMemo(
    () => refused.map(({ finding }) => finding),
    [refused],
  );
  const [view, setView] = useState<View>('Diff');
  if (changed.length === 0) {
    return refused.length > 0 ? (
      <FindingsList findings={findings} />
    ) : (
      <EmptyState
        title="Nothing to propose"
        text="The files already say what Figma does."
      />
    );
  }

  const views = [
    { id: 'Diff', label: 'Diff' },
    { id: 'Notes', label: 'Notes' },
    { id: 'Left out', label: 'Left out', count: refused.length },
  ] as const;
  return (
    <>
      <div class={styles.views}>
        <TabStrip<View>
          label="Proposal"
          tabs={views}
          open={view}
          onOpen={setView}
        />
        <Tag tone={bump === 'major' ? 'error' : 'info'}>
          Version bump: {bump}
        </Tag>
      </div>
      <div class={`pane ${styles.view}`} role="tabpanel" aria-label={view}>
        {view === 'Diff' && (
          <TextView label="Changed lines" text={diff} classOf={classOf} />
        )}
        {view === 'Notes' && (
          <TextView label="Release notes" text={`${title}\n\n${body}`} />
        )}
        {view === 'Left out' && <FindingsList findings={findings} />}
      </div>
    </>
  );
}
