import { objectSchema, pullSchema, refSchema } from './answers';
import type { Connection } from './connection';
import { FolderFiles } from './folder-files';
import { GitHubError } from './github-error';
import type { ObjectStore } from './object-store';
import {
  findProposalBranches,
  pullUrl,
  type ProposalBranches,
} from './proposal-branches';
import { settleBranch, type Head } from './refs';
import type {
  Proposal,
  Proposed,
  ProposedChange,
  RepoState,
  Revision,
} from './repo-state';
import { sameBytes, treeChanges } from './tree-changes';

const MAX_TITLE = 256;
const MAX_BODY = 65_536;
const ATTEMPTS = 3;

/** Carries one change to a pull request. */
export class Proposer {
  private readonly text: { title: string; body: string };

  constructor(
    private readonly connection: Connection,
    private readonly store: ObjectStore,
    private readonly state: RepoState,
    private readonly change: ProposedChange,
  ) {
    this.text = {
      title: cut(change.title.trim() || 'Update design tokens', MAX_TITLE),
      body: cut(change.body, MAX_BODY),
    };
  }

  async propose(): Promise<Proposed> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.attempt();
      } catch (error) {
        if (attempt === ATTEMPTS || !isLostRace(error)) throw error;
      }
    }
  }

  private async attempt(): Promise<Proposed> {
    const { location, proposal } = this.state;
    const { commit } = await settleBranch(this.connection, location);
    const branches = await findProposalBranches(this.connection, location);
    const { open } = branches;
    if (open?.number !== proposal?.number) {
      throw moved(
        proposal
          ? `Pull request #${proposal.number} was merged or closed`
          : 'A pull request was opened for these tokens',
      );
    }
    const base = await this.advance(this.state, commit);
    if (!open || !proposal) return this.open(base, branches);
    return this.update(await this.advance(proposal, open.commit), open);
  }

  /** Goes on from a newer commit, if the edits were made to the same files. */
  private async advance(loaded: Revision, commit: string): Promise<Revision> {
    if (commit === loaded.commit) return loaded;
    const folder = new FolderFiles(this.store, this.state.location);
    const files = (await folder.at(commit)) ?? [];
    const before = new Map(loaded.files.map((file) => [file.path, file.bytes]));
    const isSame =
      files.length === before.size &&
      files.every(({ path, bytes }) => sameBytes(bytes, before.get(path)));
    if (!isSame) throw moved('The token files changed in the repository');
    return { commit, files };
  }

  private async open(
    base: Revision,
    { latest, next }: ProposalBranches,
  ): Promise<Proposed> {
    const tree = await this.writeTree(base);
    if (!tree) {
      throw new GitHubError(
        'NO_CHANGES',
        'No file would change, so there is nothing to propose. Refresh to see the current drift.',
      );
    }
    const head =
      latest && (await this.isUnfinished(latest, base, tree))
        ? latest.branch
        : await this.createBranch(next, await this.writeCommit(base, tree));
    const pull = { ...this.text, head, base: this.state.location.branch };
    const { number } = await this.connection.write(
      'POST',
      'pulls',
      pull,
      pullSchema,
    );
    return { number, url: pullUrl(this.connection, number), updated: false };
  }

  private async update(
    head: Revision,
    { number, url, branch }: Omit<Proposal, 'files'>,
  ): Promise<Proposed> {
    const tree = await this.writeTree(head);
    if (tree) {
      const ref = { sha: await this.writeCommit(head, tree), force: false };
      const path = `git/refs/heads/${branch}`;
      await this.connection.write('PATCH', path, ref, refSchema);
    }
    const { state } = await this.connection.write(
      'PATCH',
      `pulls/${number}`,
      this.text,
      pullSchema,
    );
    // A commit that arrived just after the merge is in no pull request.
    if (state === 'open') return { number, url, updated: true };
    throw moved(`Pull request #${number} was merged or closed`);
  }

  /** Whether an earlier attempt made this very commit, but no pull request. */
  private async isUnfinished(
    { branch, commit }: Head,
    base: Revision,
    tree: string,
  ): Promise<boolean> {
    const made = await this.store.commit(commit);
    if (made.tree.sha !== tree) return false;
    if (made.parents[0]?.sha !== base.commit) return false;
    const head = `${this.state.location.owner}:${branch}`;
    const filter = { state: 'all', head };
    const pulls = await this.connection.list('pulls', pullSchema, filter);
    return pulls.length === 0;
  }

  /** Undefined if no file differs from the parent's. */
  private async writeTree(parent: Revision): Promise<string | undefined> {
    const { store, state, change } = this;
    const changes = await treeChanges(
      store,
      state.location,
      parent,
      change.changed,
    );
    if (changes.length === 0) return undefined;
    const tree = [];
    // GitHub asks for writes to be made one at a time.
    for (const { path, mode, bytes } of changes) {
      tree.push({ path, mode, type: 'blob', sha: await store.upload(bytes) });
    }
    const base = await store.commit(parent.commit);
    return this.create('git/trees', { base_tree: base.tree.sha, tree });
  }

  private writeCommit(parent: Revision, tree: string): Promise<string> {
    const message = this.text.title;
    const parents = [parent.commit];
    return this.create('git/commits', { message, tree, parents });
  }

  private async createBranch(branch: string, sha: string): Promise<string> {
    const ref = { ref: `refs/heads/${branch}`, sha };
    await this.connection.write('POST', 'git/refs', ref, refSchema);
    return branch;
  }

  private async create(path: string, body: object): Promise<string> {
    return (await this.connection.write('POST', path, body, objectSchema)).sha;
  }
}

/** GitHub refused a write because someone else's came just before it. */
function isLostRace(error: unknown): boolean {
  if (!(error instanceof GitHubError)) return false;
  return error.code === 'MOVED' && error.status !== undefined;
}

function moved(what: string): GitHubError {
  return new GitHubError(
    'MOVED',
    `${what} in the meantime. Review the drift again, then propose.`,
  );
}

function cut(text: string, limit: number): string {
  if (text.length <= limit) return text;
  // Half of a surrogate pair is not text.
  return `${text.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…`;
}
