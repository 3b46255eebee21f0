import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type {
  Proposal,
  RepoState,
} from '../../../core/features/hosts/repo-state';
import { hostWords } from '../../../core/features/hosts/server';
import type { Snapshot } from '../../../core/figma/file/snapshot';
import { readTokens } from '../../../core/formats/read/read-tokens';
import { Button } from '../../controls/button';
import { Banner } from '../../feedback/banner';
import { EmptyState } from '../../feedback/empty-state';
import { NoticeBanner } from '../../feedback/notice';
import { Footer } from '../../layout/footer';
import { Notices } from '../../layout/notices';
import { SheetHost } from '../../layout/sheet-host';
import { readOptionsOf, type LoadedSource } from '../../loading/loaded-source';
import type { TabProps } from '../../source/tab-props';
import { countOf, showNumber } from '../../wording/count-of';
import { BehindNotice } from '../propose/behind-notice';
import { ProposalSheet } from '../propose/proposal-sheet';
import type { Proposing } from '../propose/use-proposing';
import { isProposable } from '../rows/settle';
import { useAgreement } from '../rows/use-agreement';
import { useDrift } from '../rows/use-drift';
import styles from './start.module.css';

interface Props extends TabProps {
  loaded: LoadedSource;
  repo: RepoState;
  pull: Proposal;
  snapshot: Snapshot;
  proposing: Proposing;
  onStartOver(): void;
}

/**
 * The pull request with the first tokens. Its files are recorded as the base
 * now, so that an edit made before the merge is known to be Figma's.
 */
export function AwaitingMerge(props: Props): JSX.Element {
  const { file, repository, loaded, repo, pull, snapshot, proposing } = props;
  const reading = useMemo(
    () => readTokens(pull.files, readOptionsOf(loaded)),
    [pull.commit],
  );
  const { input, drift } = useDrift(
    { ...loaded, reading, repo: undefined },
    snapshot,
    true,
  );
  const unrecorded = useAgreement(props, drift);
  const newer = drift.rows.filter(
    (row) => row.side === 'figma' && isProposable(row),
  );
  const { request, Request, mark } = hostWords(repo.location);

  function check(): void {
    file.refresh();
    void repository.refresh();
  }

  function startOver(): void {
    proposing.dismiss();
    props.onStartOver();
  }

  const sheet = proposing.keys && (
    <ProposalSheet
      {...props}
      keys={proposing.keys}
      input={input}
      onStartOver={startOver}
    />
  );
  return (
    <SheetHost sheet={sheet}>
      <EmptyState
        title={`${Request} ${mark}${pull.number} is waiting to be merged`}
        text={`It adds ${countOf(reading.tokens.tokens.size, 'token')} to ${repo.location.branch}. After the merge, this tab shows what differs between the repository and this file.`}
      >
        <a class={styles.link} href={pull.url} target="_blank" rel="noreferrer">
          See the {request}
        </a>
      </EmptyState>
      <Notices>
        <NoticeBanner notice={proposing.sent} onDismiss={proposing.dismiss} />
        {repository.error && (
          <Banner tone="error" title="This may be out of date">
            {repository.error}
          </Banner>
        )}
        {(repository.warning ?? unrecorded) && (
          <Banner tone="warning" title="This file could not record it">
            {repository.warning ?? unrecorded}
          </Banner>
        )}
        <BehindNotice
          repo={repo}
          stuck={proposing.stuck}
          onCatchUp={proposing.catchUp}
          onStartOver={startOver}
        />
      </Notices>
      <Footer>
        <Button
          secondary
          loading={repository.refreshing || file.writing}
          onClick={check}
        >
          Check again
        </Button>
        {newer.length > 0 && (
          <Button
            disabled={file.writing}
            onClick={() => proposing.open(new Set(newer.map(({ key }) => key)))}
          >
            Propose {showNumber(newer.length)} more from Figma
          </Button>
        )}
      </Footer>
    </SheetHost>
  );
}
