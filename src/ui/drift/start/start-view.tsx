import type { JSX } from 'preact';
import type { RepoState } from '../../../core/features/hosts/repo-state';
import { hostWords } from '../../../core/features/hosts/server';
import type { Snapshot } from '../../../core/figma/file/snapshot';
import { CONFIG_FILE } from '../../../core/model/config/config';
import { extensionOf, folderOf } from '../../../core/model/data/file-paths';
import { Button } from '../../controls/button';
import { EmptyState } from '../../feedback/empty-state';
import { NoticeBanner } from '../../feedback/notice';
import { Notices } from '../../layout/notices';
import { SheetHost } from '../../layout/sheet-host';
import type { LoadedSource } from '../../loading/loaded-source';
import type { TabProps } from '../../source/tab-props';
import type { Proposing } from '../propose/use-proposing';
import { AwaitingMerge } from './awaiting-merge';
import { StartSheet } from './start-sheet';
import type { Starting } from './use-starting';

interface Props extends TabProps {
  loaded: LoadedSource;
  repo: RepoState;
  snapshot: Snapshot;
  proposing: Proposing;
  starting: Starting;
}

function usualFolder({ location: { repo, folder }, files }: RepoState): string {
  const isFile = /^(json[c5]?|ya?ml|css|md)$/.test(extensionOf(folder));
  const given = isFile ? folderOf(folder) : folder;
  const hasConfig = files.some(({ path }) => path === `${repo}/${CONFIG_FILE}`);
  return given || hasConfig ? given : 'tokens';
}

function titleOf({ location, commit, isFolderMissing }: RepoState): string {
  const { owner, repo, folder } = location;
  const name = `${owner}/${repo}`;
  if (commit === undefined) return `${name} is empty`;
  return isFolderMissing
    ? `${name} has no “${folder}”`
    : `No tokens were found in ${folder || name}`;
}

function Offer({ source, repo, snapshot, starting }: Props): JSX.Element {
  const hasContent =
    snapshot.variables.some(
      ({ libraryKey, deleted }) => !libraryKey && !deleted,
    ) || (snapshot.styles ?? []).length > 0;
  const { request } = hostWords(repo.location);
  return (
    <EmptyState
      title={titleOf(repo)}
      text={
        hasContent
          ? `Lockstep can open a ${request} with this file’s variables and styles as token files. You see it first.`
          : 'Once this file has variables, Lockstep can add them to the repository.'
      }
    >
      {hasContent && (
        <Button onClick={() => starting.open({ folder: usualFolder(repo) })}>
          Add these variables to the repository
        </Button>
      )}
      <Button secondary onClick={source.pickAnother}>
        Look somewhere else
      </Button>
    </EmptyState>
  );
}

/** A repository that has no tokens yet. */
export function StartView(props: Props): JSX.Element {
  const { repository, repo, starting } = props;
  const { proposal, location } = repo;
  const { choices, sent } = starting;
  const startOver = (): void =>
    starting.open({ folder: location.folder, startsOver: true });
  // The pull request is open, and the load that would show it has failed.
  const unseen = repository.error &&
    sent && { ...sent, text: repository.error };
  return (
    <SheetHost sheet={choices && <StartSheet {...props} choices={choices} />}>
      {proposal ? (
        <AwaitingMerge {...props} pull={proposal} onStartOver={startOver} />
      ) : (
        <>
          <Offer {...props} />
          <Notices>
            <NoticeBanner notice={unseen || undefined} />
          </Notices>
        </>
      )}
    </SheetHost>
  );
}
