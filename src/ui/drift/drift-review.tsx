import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { DriftRow } from '../../core/features/drift/drift';
import type { Snapshot } from '../../core/figma/file/snapshot';
import { Notices } from '../layout/notices';
import { SheetHost } from '../layout/sheet-host';
import type { TabProps } from '../source/tab-props';
import type { LoadedSource } from '../loading/loaded-source';
import { DriftFooter } from './drift-footer';
import { DriftHeading } from './drift-heading';
import { DriftNotices } from './drift-notices';
import { ProposalSheet } from './propose/proposal-sheet';
import type { Proposing } from './propose/use-proposing';
import { DriftList } from './rows/drift-list';
import { isReviewed, type Settle } from './rows/settle';
import { TakeNotice } from './take/take-notice';
import { TakeSheet } from './take/take-sheet';
import { useTaking } from './take/use-taking';
import { useAgreement } from './rows/use-agreement';
import { useDrift } from './rows/use-drift';

interface Props extends TabProps {
  loaded: LoadedSource;
  snapshot: Snapshot;
  proposing: Proposing;
}

const NONE: ReadonlySet<string> = new Set();

/** The differences between the tokens and the file, and the ways to settle them. */
export function DriftReview(props: Props): JSX.Element {
  const { file, loaded, snapshot, proposing } = props;
  const comparison = useDrift(loaded, snapshot);
  const { drift } = comparison;
  const unrecorded = useAgreement(props, drift);
  const taking = useTaking(props, comparison);
  const [ticked, setTicked] = useState(NONE);
  // Not sooner, so that closing a sheet finds the selection as it was.
  useLayoutEffect(() => setTicked(NONE), [file.writing]);

  const starting =
    (start: (keys: ReadonlySet<string>) => void) =>
    (rows: readonly DriftRow[]) => {
      taking.dismiss();
      proposing.dismiss();
      start(new Set(rows.map(({ key }) => key)));
    };
  const settle: Settle = {
    take: snapshot.readOnly ? undefined : starting(taking.start),
    takeFromPull: snapshot.readOnly
      ? undefined
      : (row) => starting(taking.startFromPull)([row]),
    propose: starting(proposing.open),
  };

  const startOver = (): void =>
    proposing.startOver(
      drift.rows.filter((row) => row.isInProposal).map(({ key }) => key),
    );

  const takeSheet = taking.question && (
    <TakeSheet question={taking.question} onClose={taking.dismiss} />
  );
  const proposalSheet = proposing.keys && (
    <ProposalSheet
      {...props}
      keys={proposing.keys}
      input={comparison.input}
      reviewed={drift.rows.filter(isReviewed)}
      onStartOver={startOver}
    />
  );

  return (
    <SheetHost sheet={takeSheet ?? proposalSheet}>
      <div class="pane dimmed-if-inert" inert={file.writing}>
        <DriftHeading loaded={loaded} drift={drift} />
        <DriftList
          drift={drift}
          settle={settle}
          ticked={ticked}
          onTicked={setTicked}
        />
        <Notices>
          <DriftNotices
            {...props}
            drift={drift}
            unrecorded={unrecorded}
            onStartOver={startOver}
          />
          <TakeNotice taking={taking} />
        </Notices>
      </div>
      <DriftFooter
        {...props}
        rows={drift.rows}
        ticked={ticked}
        settle={settle}
        push={taking.push}
      />
    </SheetHost>
  );
}
