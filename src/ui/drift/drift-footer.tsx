import type { JSX } from 'preact';
import type { DriftRow } from '../../core/features/drift/drift';
import { Button } from '../controls/button';
import { ProgressBar } from '../feedback/progress-bar';
import { Footer } from '../layout/footer';
import type { Push } from '../push/review/use-push';
import type { TabProps } from '../source/tab-props';
import { showNumber } from '../wording/count-of';
import { isProposable, isReviewed, type Settle } from './rows/settle';

interface Props extends Pick<TabProps, 'file' | 'repository'> {
  rows: readonly DriftRow[];
  ticked: ReadonlySet<string>;
  settle: Settle;
  push: Push;
}

function counted(verb: string, { length }: readonly DriftRow[]): string {
  return length > 0 ? `${verb} ${showNumber(length)}` : verb;
}

/** Settles the ticked rows; with none ticked, those that only one side changed. */
export function DriftFooter(props: Props): JSX.Element {
  const { file, repository, rows, ticked, settle, push } = props;
  if (push.progress) {
    const cancellable = push.progress.phase !== 'restoring';
    return (
      <Footer>
        <ProgressBar
          {...push.progress}
          label="Writing variables"
          onCancel={cancellable ? push.cancel : undefined}
        />
      </Footer>
    );
  }
  if (rows.length === 0) {
    const check = (): void => {
      file.refresh();
      void repository.refresh();
    };
    return (
      <Footer>
        <Button secondary loading={repository.refreshing} onClick={check}>
          Check again
        </Button>
      </Footer>
    );
  }

  const chosen = rows.filter(({ key }) => ticked.has(key));
  const rowsFor = (side: DriftRow['side']): DriftRow[] =>
    chosen.length > 0 ? chosen : rows.filter((row) => row.side === side);
  const toTake = rowsFor('repo').filter(({ canTake }) => canTake);
  const toPropose = rowsFor('figma').filter(
    (row) => isProposable(row) && (chosen.length > 0 || !isReviewed(row)),
  );
  return (
    <Footer>
      <Button
        secondary
        disabled={file.writing || !settle.take || toTake.length === 0}
        onClick={() => settle.take?.(toTake)}
      >
        {counted('Take', toTake)} from the repo
      </Button>
      <Button
        disabled={file.writing || toPropose.length === 0}
        onClick={() => settle.propose(toPropose)}
      >
        {counted('Propose', toPropose)} from Figma
      </Button>
    </Footer>
  );
}
