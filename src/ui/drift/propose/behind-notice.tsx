import type { JSX } from 'preact';
import type { RepoState } from '../../../core/features/hosts/repo-state';
import { hostWords } from '../../../core/features/hosts/server';
import { TextButton } from '../../controls/text-button';
import { Banner } from '../../feedback/banner';

interface Props {
  repo: RepoState | undefined;
  /** Why the host could not merge the base into it. */
  stuck?: string;
  onCatchUp?(): void;
  onStartOver(): void;
}

/** Says that the base has moved since the open pull request was made. */
export function BehindNotice({
  repo,
  stuck,
  onCatchUp,
  onStartOver,
}: Props): JSX.Element | null {
  if (!repo?.proposal?.behind) return null;
  const { location, proposal } = repo;
  const { Request, mark } = hostWords(location);
  const hasTokens = proposal.behind === 'tokens';
  const text = hasTokens
    ? 'The tokens have changed there. Updating it keeps everyone’s commits.'
    : 'Only other files have changed there.';
  return (
    <Banner
      tone={hasTokens || stuck ? 'warning' : 'info'}
      title={`${Request} ${mark}${proposal.number} is behind ${location.branch}`}
      actions={
        stuck ? (
          <TextButton onClick={onStartOver}>Start over</TextButton>
        ) : (
          onCatchUp && (
            <TextButton onClick={onCatchUp}>Bring it up to date</TextButton>
          )
        )
      }
    >
      {stuck ?? text}
    </Banner>
  );
}
