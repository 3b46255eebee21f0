import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { DriftRow } from '../../../core/features/drift/drift';
import type { DriftInput } from '../../../core/features/drift/find-drift';
import {
  prepareProposal,
  type Proposal,
} from '../../../core/features/drift/propose';
import type { RepoState } from '../../../core/features/hosts/repo-state';
import { hostWords } from '../../../core/features/hosts/server';
import { hasErrors } from '../../../core/model/findings/finding';
import { Banner } from '../../feedback/banner';
import { readOptionsOf, type LoadedSource } from '../../loading/loaded-source';
import type { TabProps } from '../../source/tab-props';
import { countOf } from '../../wording/count-of';
import { ReviewSheet } from '../review/review-sheet';
import { BehindNotice } from './behind-notice';
import { deletionAdvice } from './download-edits';
import {
  NameOffers,
  ReplacedFormulas,
  UndoneReview,
  UneditedSource,
} from './proposal-notices';
import type { Proposing } from './use-proposing';

interface Props extends TabProps {
  loaded: LoadedSource;
  input: DriftInput;
  keys: ReadonlySet<string>;
  /** The rows that someone else has changed in the open pull request. */
  reviewed?: readonly DriftRow[];
  proposing: Proposing;
  onStartOver(): void;
}

function labelOf(
  { changed, renames }: Proposal,
  repo: RepoState | undefined,
  startsOver?: boolean,
): string {
  if (changed.length === 0 && renames.length > 0) return 'Rename in Figma';
  if (!repo) return 'Download edited files';
  const { request, mark } = hostWords(repo.location);
  return repo.proposal && !startsOver
    ? `Update ${request} ${mark}${repo.proposal.number}`
    : `Open ${request}`;
}

/** Figma's side of some rows, as edits of the token files. */
export function ProposalSheet(props: Props): JSX.Element {
  const { loaded, input, keys, proposing } = props;
  const { snapshot } = input;
  const { repo, files: baseFiles } = loaded;
  const { takesNames, startsOver } = proposing;
  const pull = startsOver ? undefined : repo?.proposal;
  // Edits of files that lack the base's changes would have to be made again.
  const mustCatchUp = pull?.behind === 'tokens';
  const proposal = useMemo(() => {
    const files = pull?.files ?? baseFiles;
    const options = readOptionsOf(loaded);
    return prepareProposal({
      files,
      baseFiles: mustCatchUp ? files : baseFiles,
      options,
      snapshot,
      keys,
      takesNames,
      pullBody: pull?.text.body,
    });
  }, [loaded, snapshot, keys, takesNames, startsOver]);
  const { changed, refused, offers, renames, replaced } = proposal;
  const leftOut = useMemo(
    () => refused.map(({ finding }) => finding),
    [refused],
  );
  const undone =
    pull && props.reviewed?.filter(({ key }) => !proposal.remaining.has(key));
  const deletion = repo ? undefined : deletionAdvice(changed);

  const action = mustCatchUp
    ? {
        label: 'Bring it up to date first',
        isPreliminary: true,
        run: proposing.catchUp,
      }
    : {
        label: labelOf(proposal, repo, startsOver),
        disabled: changed.length === 0 && renames.length === 0,
        run: () => proposing.send(proposal, input),
      };
  return (
    <ReviewSheet
      {...props}
      title={`Propose ${countOf(keys.size, 'change')} from Figma`}
      repo={repo}
      review={proposal}
      leftOut={leftOut}
      isExplained={({ rule }) =>
        rule === 'naming' && offers.length > 0 && !takesNames
      }
      state={proposing}
      startsOver={startsOver}
      action={action}
      notices={
        <>
          {mustCatchUp && (
            <BehindNotice
              repo={repo}
              stuck={proposing.stuck}
              onStartOver={props.onStartOver}
            />
          )}
          <UndoneReview rows={undone ?? []} />
          {repo && proposal.leavesNothing && !mustCatchUp && (
            <Banner
              tone="info"
              title={`The ${hostWords(repo.location).request} then changes no token`}
            >
              You can close it.
            </Banner>
          )}
          <ReplacedFormulas replaced={replaced} />
          <NameOffers
            offers={offers}
            fails={hasErrors(
              proposal.broken.filter(({ rule }) => rule === 'naming'),
            )}
            isTaken={takesNames === true}
            onTaken={snapshot.readOnly ? undefined : proposing.takeNames}
          />
          {changed.length > 0 && (
            <UneditedSource understanding={loaded.reading.understanding} />
          )}
          {deletion && (
            <Banner tone="warning" title={deletion}>
              A download cannot do that.
            </Banner>
          )}
        </>
      }
    />
  );
}
