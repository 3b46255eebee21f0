import { strToU8 } from 'fflate';
import type { FileChange, Head, Host, OpenPull, PullText } from '../host';
import { HostError, refusedIn } from '../host-error';
import { eventually } from '../http/timing';
import type {
  Proposed,
  ProposedChange,
  RepoState,
  Revision,
} from '../repo-state';
import { hostWords } from '../server';
import { catchUp, howFarBehind, moved, type Remote } from './catch-up';
import { fileChanges, sameFiles } from './file-changes';
import { FolderFiles } from './folder-files';
import { findFreeBranch, findOpenProposal } from './proposal-branches';
import { settleBranch } from './settle-branch';

const ATTEMPTS = 3;

/** A write was refused because someone else's came just before it. */
class LostRace extends Error {}

/** Carries one change to a pull request. */
export class Proposer {
  private readonly host: Host;
  private text: PullText;

  constructor(
    private readonly remote: Remote,
    private readonly state: RepoState,
    private readonly change: ProposedChange,
  ) {
    this.host = remote.host;
    this.text = this.fitted(change);
  }

  async propose(): Promise<Proposed> {
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      try {
        return await this.attempt();
      } catch (error) {
        if (!(error instanceof LostRace)) throw error;
      }
    }
    throw moved('Someone else changed the proposal');
  }

  private async attempt(): Promise<Proposed> {
    const { host, location } = this.remote;
    const { proposal } = this.state;
    const { commit = await this.firstCommit() } = await settleBranch(
      host,
      location,
    );
    const open = await findOpenProposal(host, location);
    if (open?.number !== proposal?.number) {
      throw proposal
        ? this.ended(proposal)
        : moved(`A ${hostWords(location).request} was opened for these tokens`);
    }
    const base = await this.advance(this.state, commit);
    if (!open || !proposal) return this.open(base);

    const head = await this.advance(proposal, open.commit);
    this.text = this.fitted(this.change.revise?.(open.text) ?? this.change);
    if (this.change.startsOver) return this.replace(open, base);
    const { behind } = await howFarBehind(this.remote, base, open.commit);
    if (behind !== 'tokens') return this.update(head, open);
    await catchUp(this.remote, open, base.commit);
    // The next attempt goes on if the merge left the edited files as they were.
    throw new LostRace();
  }

  private fitted({ title, body }: PullText): PullText {
    const { limits } = this.host;
    return {
      title: cut(title.trim() || 'Update design tokens', limits.title),
      body: cut(body, limits.body),
    };
  }

  /** A pull request needs a commit to start from. */
  private async firstCommit(): Promise<string> {
    const { host, location } = this.remote;
    const { branch, repo } = location;
    await this.newChanges({});
    if (!this.change.mayMakeFirstCommit) {
      throw new HostError(
        'EMPTY_REPOSITORY',
        `The repository is empty, and a ${hostWords(location).request} needs a commit to start from. Let Lockstep make one, or commit any file to ${branch}.`,
      );
    }
    const readme = { path: 'README.md', bytes: strToU8(`# ${repo}\n`) };
    await this.racing({ branch }, () =>
      host.firstCommit(branch, 'Add a README', readme),
    );
    const commit = await eventually(() => host.head(branch));
    if (commit) return commit;
    throw moved(`The branch ${branch} was removed`);
  }

  /** Goes on from a newer commit, if the edits were made to the same files. */
  private async advance(
    { commit: loaded, files }: Pick<RepoState, 'commit' | 'files'>,
    commit: string,
  ): Promise<Revision> {
    if (commit === loaded) return { commit, files };
    const now = await this.revisionAt(commit);
    // Any Markdown may hold tokens, so the first commit's README is loaded too.
    const readme = `${this.remote.location.repo}/README.md`;
    const compared = now.files.filter(({ path }) => loaded || path !== readme);
    if (sameFiles(compared, files)) return { commit, files };
    throw moved('The token files changed in the repository');
  }

  private async open(
    base: Revision,
    text: PullText = this.text,
  ): Promise<Proposed> {
    const { host, location } = this.remote;
    const changes = await this.newChanges(base);
    const { latest, next } = await findFreeBranch(host, location);
    const unfinished = latest && (await this.isUnfinished(latest, base));
    const head = unfinished ? latest : { branch: next, commit: base.commit };
    const { branch } = head;
    if (!unfinished)
      await this.racing({ branch }, () => host.createBranch(head));
    if (head.commit === base.commit) await this.commit(head, changes);
    const number = await host
      .openPull(location.branch, branch, text)
      .catch(async (error: unknown) => {
        const isTaken =
          refusedIn(error) && (await host.hasPull(location.branch, branch));
        throw isTaken ? new LostRace() : error;
      });
    return { number, url: host.pullUrl(number), updated: false };
  }

  private async replace(old: OpenPull, base: Revision): Promise<Proposed> {
    const { name, Request, mark } = hostWords(this.remote.location);
    const note = `Replaces ${mark}${old.number}, whose commits stay on \`${old.branch}\`.`;
    const body = cut(`${note}\n\n${this.text.body}`, this.host.limits.body);
    const proposed = await this.open(base, { ...this.text, body });
    await this.host.closePull(old.number).catch(() => {
      throw new HostError(
        'REJECTED',
        `${Request} ${mark}${proposed.number} was opened, but ${mark}${old.number} could not be closed. Close it on ${name}, then refresh.`,
      );
    });
    return proposed;
  }

  private async update(
    head: Revision,
    pull: OpenPull & Head,
  ): Promise<Proposed> {
    const { number } = pull;
    const changes = await this.changesTo(head);
    if (changes.length > 0) await this.commit(pull, changes);
    const { isOpen } = await this.host.editPull(number, this.text);
    // A commit that arrived just after the merge is in no pull request.
    if (!isOpen) throw this.ended(pull);
    return { number, url: this.host.pullUrl(number), updated: true };
  }

  /** Whether an earlier attempt made this branch, and perhaps this very commit, but no pull request. */
  private async isUnfinished(left: Head, base: Revision): Promise<boolean> {
    const { host, store, location } = this.remote;
    if (left.commit !== base.commit) {
      if ((await store.mergeBase(base.commit, left.commit)) !== base.commit)
        return false;
      const { changed } = this.change;
      const paths = new Set(changed.map(({ path }) => path));
      const wanted = [
        ...base.files.filter(({ path }) => !paths.has(path)),
        ...changed.filter(({ isRemoved }) => !isRemoved),
      ];
      const { files } = await this.revisionAt(left.commit);
      if (!sameFiles(files, wanted)) return false;
    }
    return !(await host.hasPull(location.branch, left.branch));
  }

  private async revisionAt(commit: string): Promise<Revision> {
    const { store, location } = this.remote;
    const files = await new FolderFiles(store, location).at(commit);
    return { commit, files: files ?? [] };
  }

  private changesTo(parent: Partial<Revision>): Promise<FileChange[]> {
    const { store, location } = this.remote;
    return fileChanges(store, location, parent, this.change.changed);
  }

  /** A new pull request must change something. */
  private async newChanges(base: Partial<Revision>): Promise<FileChange[]> {
    const changes = await this.changesTo(base);
    if (changes.length > 0) return changes;
    throw new HostError(
      'NO_CHANGES',
      'No file would change, so there is nothing to propose. Refresh to see the current drift.',
    );
  }

  private commit(parent: Head, changes: FileChange[]): Promise<void> {
    return this.racing(parent, () =>
      this.host.commit(parent, this.text.title, changes),
    );
  }

  /** Each host words a lost race in its own way, so the branch itself is asked. */
  private async racing(
    expected: { branch: string; commit?: string },
    write: () => Promise<void>,
  ): Promise<void> {
    try {
      await write();
    } catch (error) {
      if (!refusedIn(error)) throw error;
      const head = await this.host
        .head(expected.branch)
        .catch(() => expected.commit);
      throw head === expected.commit ? error : new LostRace();
    }
  }

  private ended({ number }: OpenPull): HostError {
    const { Request, mark } = hostWords(this.remote.location);
    return moved(`${Request} ${mark}${number} was merged or closed`);
  }
}

function cut(text: string, limit: number): string {
  if (text.length <= limit) return text;
  // Half of a surrogate pair is not text.
  return `${text.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…`;
}
