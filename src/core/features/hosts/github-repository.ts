import { branchSchema } from './answers';
import { Connection, type ConnectionOptions } from './connection';
import { FolderFiles, type OnProgress } from './folder-files';
import { GitHubError } from './github-error';
import { checkLocation, type RepoLocation } from './location';
import { ObjectCache, ObjectStore } from './object-store';
import { findProposalBranches } from './proposal-branches';
import { Proposer } from './proposer';
import { settleBranch } from './refs';
import type { Proposed, ProposedChange, RepoState } from './repo-state';

export { GitHubError, type GitHubErrorCode } from './github-error';
export type { Proposal, Proposed, RepoState } from './repo-state';

/** Token files on GitHub. Keep one instance: it remembers what it has fetched. */
export class GitHubRepository {
  private readonly cache = new ObjectCache();

  constructor(private readonly options: ConnectionOptions) {}

  /** The total grows when a resolver or an open proposal brings more files. */
  async load(given: RepoLocation, onProgress?: OnProgress): Promise<RepoState> {
    const checked = checkLocation(given);
    const connection = new Connection(this.options, checked);
    const { location, commit } = await settleBranch(connection, checked);
    const store = new ObjectStore(connection, this.cache);
    const folder = new FolderFiles(store, location, onProgress);
    const files = await folder.at(commit);
    if (!files) {
      throw new GitHubError(
        'FOLDER_NOT_FOUND',
        `There are no files at /${location.folder} on ${location.branch}. Check the folder and the branch.`,
      );
    }
    const { open } = await findProposalBranches(connection, location);
    if (!open) return { location, commit, files };
    const proposal = { ...open, files: (await folder.at(open.commit)) ?? [] };
    return { location, commit, files, proposal };
  }

  async branches({ owner, repo }: RepoLocation): Promise<string[]> {
    const location = checkLocation({ owner, repo, folder: '' });
    const connection = new Connection(this.options, location);
    const branches = await connection.list('branches', branchSchema);
    return branches.map(({ name }) => name);
  }

  /** Makes at most one commit, and opens or updates the pull request. */
  async propose(state: RepoState, change: ProposedChange): Promise<Proposed> {
    if (!this.options.token?.trim()) {
      throw new GitHubError(
        'TOKEN_NEEDED',
        'To open a pull request, enter an access token with write access to this repository’s contents and pull requests.',
      );
    }
    const location = checkLocation(state.location);
    const connection = new Connection(this.options, location);
    const store = new ObjectStore(connection, this.cache);
    return new Proposer(connection, store, state, change).propose();
  }
}
