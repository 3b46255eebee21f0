import { placeStart, type Start } from '../../../core/features/drift/start';
import type { RepoState } from '../../../core/features/hosts/repo-state';
import { hostWords } from '../../../core/features/hosts/server';
import type { Notice } from '../../feedback/notice';
import type { TabProps } from '../../source/tab-props';
import { useSending, type Sending } from '../review/use-sending';
import { pullTextOf } from '../review/wording';

export interface StartChoices {
  /** As typed. */
  folder: string;
  mayMakeFirstCommit?: boolean;
  /** In a new pull request, in place of the open one. */
  startsOver?: boolean;
}

export interface Starting extends Sending<StartChoices> {
  send(start: Start, repo: RepoState, folder: string): void;
}

/** Opens the pull request with a repository's first tokens. */
export function useStarting(props: TabProps): Starting {
  const { repository } = props;
  const sending = useSending<StartChoices>(props);

  async function send(
    start: Start,
    repo: RepoState,
    folder: string,
  ): Promise<Notice> {
    const { mayMakeFirstCommit, startsOver } = sending.choices ?? {};
    const { request, mark } = hostWords(repo.location);
    const isConnected = folder === repo.location.folder;
    const target = isConnected
      ? repo
      : await repository.access.hosts.load({ ...repo.location, folder });
    const unusable = (why: string): Error =>
      new Error(`${folder || 'The top folder'} cannot take the tokens. ${why}`);
    if (target.proposal && !startsOver)
      throw unusable(
        `The ${request} ${mark}${target.proposal.number} is open for it. Connect to it, or choose another folder.`,
      );
    const placed = placeStart(
      start,
      `${repo.location.repo}/${folder}`,
      target.files,
    );
    if ('obstacle' in placed) throw unusable(placed.obstacle);

    const { number } = await repository.propose(target, {
      changed: placed.changed,
      mayMakeFirstCommit,
      startsOver,
      ...pullTextOf(start, sending.wording),
    });
    // The file remembers the folder, so that colleagues find the pull request too.
    await (isConnected
      ? repository.refresh()
      : repository.connect(target.location));
    return { tone: 'success', title: `Opened ${request} ${mark}${number}` };
  }

  return {
    ...sending,
    send: (start, repo, folder) => sending.run(() => send(start, repo, folder)),
  };
}
