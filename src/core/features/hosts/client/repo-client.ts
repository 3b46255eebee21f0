import { GiteaHost } from '../gitea/gitea-host';
import { GitLabHost } from '../gitlab/gitlab-host';
import { GitHubHost } from '../github/github-host';
import type { Host } from '../host';
import { HostError } from '../host-error';
import type { ConnectionOptions } from '../http/connection';
import { checkLocation, type RepoLocation } from '../location';
import type { Proposed, ProposedChange, RepoState } from '../repo-state';
import { hostWords, originOf, serverOf, type Server } from '../server';
import { checkAllowed } from '../allowed-hosts';
import { Locator } from './locator';
import { SCOPES } from '../token-advice';
import { catchUp, howFarBehind, type Remote } from './catch-up';
import { FolderFiles, type OnProgress } from './folder-files';
import { ObjectStore } from './object-store';
import { findOpenProposal } from './proposal-branches';
import { Proposer } from './proposer';
import { settleBranch } from './settle-branch';

export interface ClientOptions extends Pick<
  ConnectionOptions,
  'fetch' | 'timeout'
> {
  /** The access token that was given for this very server, if any. */
  tokenFor(server: Server): Promise<string | undefined> | string | undefined;
  /** The origins that this copy of the plugin may reach besides the public hosts. */
  ownHosts?: readonly string[];
}

const HOSTS = { github: GitHubHost, gitlab: GitLabHost, gitea: GiteaHost };

interface Opened {
  key: string;
  token?: string;
  host: Host;
  store: ObjectStore;
}

/** Token files on any host. Keep one instance: it remembers what it has fetched. */
export class RepoClient {
  private opened?: Opened;

  private readonly locator: Locator;

  constructor(private readonly options: ClientOptions) {
    this.locator = new Locator(options);
  }

  /** What a pasted URL names. A team's own server is asked what it is, without a token. */
  locate(url: string): Promise<RepoLocation> {
    return this.locator.locate(url);
  }

  /**
   * The total grows when a resolver or an open proposal brings more files.
   * A token that is given is tried in place of the saved one.
   */
  async load(
    given: RepoLocation,
    onProgress?: OnProgress,
    token?: string,
  ): Promise<RepoState> {
    const checked = checkLocation(given);
    const { host, store } = await this.open(checked, token);
    const { location, commit } = await settleBranch(host, checked);
    if (!commit) return { location, files: [] };

    const folder = new FolderFiles(store, location, onProgress);
    const files = await folder.at(commit);
    const base = files
      ? { location, commit, files }
      : { location, commit, files: [], isFolderMissing: true as const };
    const open = await findOpenProposal(host, location);
    if (!open) return base;
    const remote = { host, store, location };
    const behind = await howFarBehind(remote, base, open.commit);
    const proposal = {
      ...open,
      url: host.pullUrl(open.number),
      files: (await folder.at(open.commit)) ?? [],
      ...behind,
    };
    return { ...base, proposal };
  }

  async branches(given: RepoLocation, token?: string): Promise<string[]> {
    const location = checkLocation({ ...given, branch: '', folder: '' });
    return (await this.open(location, token)).host.branchNames('');
  }

  /**
   * Commits the change, and opens or updates the pull request. One that is
   * behind in its tokens catches up first, which ends in `MOVED` if the edits
   * have to be made again.
   */
  async propose(state: RepoState, change: ProposedChange): Promise<Proposed> {
    return new Proposer(await this.toWrite(state), state, change).propose();
  }

  /** Merges the base into the open proposal, if there still is one. Load again afterwards. */
  async catchUp(state: RepoState): Promise<void> {
    const remote = await this.toWrite(state);
    const { commit } = await settleBranch(remote.host, remote.location);
    const open = await findOpenProposal(remote.host, remote.location);
    if (open && commit) await catchUp(remote, open, commit);
  }

  private async toWrite({ location }: RepoState): Promise<Remote> {
    const { host, store, token } = await this.open(checkLocation(location));
    if (token) return { host, store, location };
    throw new HostError(
      'TOKEN_NEEDED',
      `To open a ${hostWords(location).request}, enter an access token with ${SCOPES[serverOf(location).kind].write}.`,
    );
  }

  /** What one repository gave is never taken for another's. */
  private async open(location: RepoLocation, tried?: string): Promise<Opened> {
    const server = serverOf(location);
    checkAllowed(originOf(server), this.options.ownHosts);
    const given = tried || (await this.options.tokenFor(server));
    const token = given?.trim() || undefined;
    const key = JSON.stringify([server, location.owner, location.repo]);
    if (this.opened?.key !== key || this.opened.token !== token) {
      const { fetch, timeout } = this.options;
      const host = new HOSTS[server.kind](
        { fetch, timeout, server, token },
        location,
      );
      this.opened = { key, token, host, store: new ObjectStore(host) };
    }
    return this.opened;
  }
}
