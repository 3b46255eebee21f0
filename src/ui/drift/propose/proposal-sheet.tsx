import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { DriftInput } from '../../../core/features/drift/find-drift';
import { prepareProposal } from '../../../core/features/drift/propose';
import { hostWords } from '../../../core/features/hosts/server';
import { Button } from '../../controls/button';
import { TextButton } from '../../controls/text-button';
import { Banner } from '../../feedback/banner';
import { NoticeBanner } from '../../feedback/notice';
import { Sheet } from '../../layout/sheet';
import type { TabProps } from '../../source/tab-props';
import { readOptionsOf, type LoadedSource } from '../../loading/loaded-source';
import { countOf } from '../../wording/count-of';
import { ProposalViews } from './proposal-views';
import type { Proposing } from './use-proposing';

interface Props extends TabProps {
  loaded: LoadedSource;
  input: DriftInput;
  keys: ReadonlySet<string>;
  proposing: Proposing;
}

function actionOf({ repo }: LoadedSource): string {
  if (!repo) return 'Download edited files';
  const { request, mark } = hostWords(repo.location);
  return repo.proposal
    ? `Update ${request} ${mark}${repo.proposal.number}`
    : `Open ${request}`;
}

/** What would be written into the token files, shown before anything is sent. */
export function ProposalSheet(props: Props): JSX.Element {
  const { file, source, repository, loaded, input, keys, proposing } = props;
  const { snapshot } = input;
  const proposal = useMemo(() => {
    const { files: baseFiles, repo } = loaded;
    const files = repo?.proposal?.files ?? baseFiles;
    return prepareProposal({
      files,
      baseFiles,
      options: readOptionsOf(loaded),
      snapshot,
      keys,
    });
  }, [loaded, snapshot, keys]);
  const { changed, refused } = proposal;
  const { obstacle, dismiss } = proposing;
  const notEditable = refused.some(
    ({ finding }) => finding.code === 'FORMAT_NOT_EDITABLE',
  );
  const needsToken = !!loaded.repo && !repository.hasToken;

  function exportInstead(): void {
    dismiss();
    props.openTab('export');
  }

  const notices = (
    <>
      {refused.length > 0 && (
        <Banner
          tone="warning"
          title={`${countOf(refused.length, 'change')} cannot be written into the files`}
          actions={
            notEditable && (
              <TextButton onClick={exportInstead}>Export instead</TextButton>
            )
          }
        />
      )}
      {needsToken && changed.length > 0 && (
        <Banner
          tone="info"
          title={`A ${hostWords(loaded.repo?.location ?? {}).request} needs an access token`}
          actions={
            <TextButton onClick={source.pickAnother}>Add a token</TextButton>
          }
        />
      )}
      <NoticeBanner notice={obstacle} />
    </>
  );
  return (
    <Sheet
      title={`Propose ${countOf(keys.size, 'change')} from Figma`}
      busy={file.writing}
      onClose={dismiss}
      notice={notices}
      footer={
        <>
          <Button secondary disabled={file.writing} onClick={dismiss}>
            Cancel
          </Button>
          <Button
            disabled={changed.length === 0 || needsToken}
            loading={file.writing}
            onClick={() => proposing.send(proposal, input)}
          >
            {actionOf(loaded)}
          </Button>
        </>
      }
    >
      <ProposalViews proposal={proposal} />
    </Sheet>
  );
}
