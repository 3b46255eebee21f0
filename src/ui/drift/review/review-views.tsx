import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Review } from '../../../core/features/drift/review/review';
import type { Finding } from '../../../core/model/findings/finding';
import { TabStrip } from '../../controls/tab-strip';
import { EmptyState } from '../../feedback/empty-state';
import { FindingsList } from '../../findings/findings-list';
import { TextView } from '../../output/text-view';
import { Tag } from '../../values/tag';
import { ChangeList } from './change-list';
import styles from './review.module.css';
import { FILE_MARK, textDiff } from './text-diff';

export type View = 'Changes' | 'Diff' | 'Checks' | 'Left out';

interface Props {
  review: Review;
  leftOut: readonly Finding[];
  view: View;
  onView(view: View): void;
}

const LINE_CLASSES: Record<string, string> = {
  '+': 'tint-success',
  '-': 'tint-error',
  [FILE_MARK]: styles.file,
};

const classOf = (line: string): string | undefined =>
  LINE_CLASSES[line.charAt(0)];

function Diff({ changed }: Pick<Review, 'changed'>): JSX.Element {
  const text = useMemo(() => textDiff(changed), [changed]);
  return <TextView label="Changed lines" text={text} classOf={classOf} />;
}

function Shown({ review, leftOut, view }: Props): JSX.Element {
  const { rows, changed, broken } = review;
  switch (view) {
    case 'Changes':
      return rows.length > 0 ? (
        <ChangeList rows={rows} />
      ) : (
        <EmptyState text="No token changes. The diff shows what else does." />
      );
    case 'Diff':
      return <Diff changed={changed} />;
    case 'Checks':
      return broken.length > 0 ? (
        <FindingsList findings={broken} />
      ) : (
        <EmptyState text="This breaks none of the repository’s rules." />
      );
    case 'Left out':
      return <FindingsList findings={leftOut} />;
  }
}

/** Some edited files as swatches and as text, with what they break and what they could not hold. */
export function ReviewViews(props: Props): JSX.Element {
  const { review, leftOut, onView } = props;
  const { changed, broken, bump } = review;
  if (changed.length === 0) {
    return leftOut.length > 0 ? (
      <div class={`pane ${styles.view}`}>
        <FindingsList findings={leftOut} />
      </div>
    ) : (
      <EmptyState title="Nothing to propose" text="The files need no change." />
    );
  }

  const views: { id: View; label: string; count?: number }[] = [
    { id: 'Changes', label: 'Changes' },
    { id: 'Diff', label: 'Diff' },
    { id: 'Checks', label: 'Checks', count: broken.length || undefined },
  ];
  if (leftOut.length > 0)
    views.push({ id: 'Left out', label: 'Left out', count: leftOut.length });
  const view = views.some(({ id }) => id === props.view)
    ? props.view
    : 'Changes';
  return (
    <>
      <div class={styles.views}>
        <TabStrip<View>
          label="Proposal"
          tabs={views}
          open={view}
          onOpen={onView}
        />
        <Tag tone={bump === 'major' ? 'error' : 'plain'}>Bump: {bump}</Tag>
      </div>
      <div class={`pane ${styles.view}`} role="tabpanel" aria-label={view}>
        <Shown {...props} view={view} />
      </div>
    </>
  );
}
