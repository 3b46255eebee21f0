import * as z from 'zod/mini';
import type {
  FileChange,
  Folder,
  Head,
  Host,
  NewFile,
  OpenPull,
  PullText,
  TreeEntry,
} from '../host';
import { ifRefused } from '../host-error';
import { toBase64 } from '../http/base64';
import {
  Connection,
  encodePath,
  nextNumberedPage,
  type ConnectionOptions,
  type NextPage,
} from '../http/connection';
import { branchSchema, repositorySchema, shaSchema } from '../http/git-answers';
import type { RepoLocation } from '../location';
import { repositoryUrl } from '../repository-url';
import { MergeRequests } from './merge-requests';

const commitSchema = z.object({ id: shaSchema });
const headSchema = z.object({ commit: commitSchema });
const fileSchema = z.object({ last_commit_id: shaSchema });
const entrySchema = z.object({
  id: shaSchema,
  path: z.string(),
  mode: z.string(),
  type: z.string(),
});

/** A page holds 100 entries. A larger tree is listed folder by folder. */
const MOST_PAGES_AT_ONCE = 5;
const MOST_PAGES_IN_FOLDER = 100;

/** Only the cursor is taken from the link. Some versions number the pages instead. */
const nextTreePage: NextPage = (answer, seen) => {
  const link = /<([^>]*)>;\s*rel="next"/.exec(answer.headers.get('link') ?? '');
  const cursor = /[?&]page_token=([^&]+)/.exec(link?.[1] ?? '')?.[1];
  return cursor
    ? { page_token: decodeURIComponent(cursor) }
    : nextNumberedPage(answer, seen);
};

/** gitlab.com and self-managed GitLab. */
export class GitLabHost implements Host {
  readonly limits = { title: 255, body: 250_000 };
  private readonly api: Connection;
  private readonly requests: MergeRequests;

  constructor(
    options: ConnectionOptions,
    private readonly location: RepoLocation,
  ) {
    const id = encodeWhole(`${location.owner}/${location.repo}`);
    const root = `${options.server.url}/api/v4/projects/${id}`;
    this.api = new Connection(options, { root });
    this.requests = new MergeRequests(this.api);
  }

  async defaultBranch(): Promise<string> {
    return (await this.api.get('', repositorySchema)).default_branch;
  }

  /** Not from the list of branches, which GitLab caches for 30 seconds. */
  head(branch: string): Promise<string | undefined> {
    return this.api
      .get(`repository/branches/${encodeWhole(branch)}`, headSchema)
      .then(({ commit }) => commit.id, ifRefused(404, undefined));
  }

  async branchNames(prefix: string): Promise<string[]> {
    const query = { per_page: '100', ...(prefix && { search: `^${prefix}` }) };
    const found = await this.api.list(
      'repository/branches',
      branchSchema,
      query,
      nextNumberedPage,
    );
    // The search ignores letter case.
    return found.map(({ name }) => name).filter((it) => it.startsWith(prefix));
  }

  async list(
    { commit, path }: Folder,
    isRecursive: boolean,
  ): Promise<TreeEntry[] | undefined> {
    const query = {
      ref: commit,
      ...(path && { path }),
      recursive: String(isRecursive),
      pagination: 'keyset',
      per_page: '100',
    };
    const most = isRecursive ? MOST_PAGES_AT_ONCE : MOST_PAGES_IN_FOLDER;
    const entries = await this.api.listUpTo(
      most,
      'repository/tree',
      entrySchema,
      query,
      nextTreePage,
    );
    const start = path ? path.length + 1 : 0;
    return entries?.map(({ id, ...entry }) => ({
      ...entry,
      sha: id,
      path: entry.path.slice(start),
    }));
  }

  async download(_commit: string, { sha }: TreeEntry): Promise<Uint8Array> {
    return (await this.api.call('GET', `repository/blobs/${sha}/raw`)).bytes;
  }

  async mergeBase(base: string, head: string): Promise<string> {
    const query = { 'refs[]': [base, head] };
    return (await this.api.get('repository/merge_base', commitSchema, query))
      .id;
  }

  firstCommit(branch: string, message: string, file: NewFile): Promise<void> {
    const parent = { branch, commit: branch };
    return this.commit(parent, message, [{ action: 'create', ...file }]);
  }

  async createBranch({ branch, commit }: Head): Promise<void> {
    const body = { branch, ref: commit };
    await this.api.write('POST', 'repository/branches', body, branchSchema);
  }

  async commit(
    { branch, commit }: Head,
    message: string,
    changes: FileChange[],
  ): Promise<void> {
    const actions = [];
    for (const change of changes) {
      actions.push({
        action: change.action,
        file_path: change.path,
        ...(change.action !== 'create' && {
          last_commit_id: await this.lastCommitOf(change.path, commit),
        }),
        ...(change.action !== 'delete' && {
          encoding: 'base64',
          content: toBase64(change.bytes),
        }),
      });
    }
    const body = { branch, commit_message: message, actions };
    await this.api.write('POST', 'repository/commits', body, commitSchema);
  }

  pullUrl(number: number): string {
    return `${repositoryUrl(this.location)}/-/merge_requests/${number}`;
  }

  openPulls(base: string): Promise<OpenPull[]> {
    // A project may show its files and not its merge requests.
    return this.requests
      .find({ state: 'opened', target_branch: base })
      .catch(ifRefused(403, []));
  }

  async hasPull(_base: string, branch: string): Promise<boolean> {
    const filter = { state: 'all', source_branch: branch };
    return (await this.requests.find(filter)).length > 0;
  }

  openPull(base: string, branch: string, text: PullText): Promise<number> {
    return this.requests.open(base, branch, text);
  }

  editPull(number: number, text: PullText): Promise<{ isOpen: boolean }> {
    return this.requests.edit(number, text);
  }

  closePull(number: number): Promise<void> {
    return this.requests.close(number);
  }

  /**
   * GitLab can update a branch only by a rebase. So the base comes in by a merge
   * request of its own, from a copy, since a merge may delete its source branch.
   */
  async mergeIntoPull(pull: OpenPull & Head, base: Head): Promise<boolean> {
    await this.requests.checkMakesMergeCommits();
    if (await this.requests.hasConflicts(pull.number)) return false;
    const branch = `${pull.branch}-from-${base.commit.slice(0, 8)}`;
    const copy = { branch, commit: base.commit };
    if ((await this.head(branch)) !== copy.commit)
      await this.createBranch(copy);
    try {
      return await this.requests.mergeThrough(pull.branch, copy, {
        title: `Bring !${pull.number} up to date`,
        body: 'Lockstep merges the newer commits of its base, so that it needs no rebase.',
      });
    } finally {
      await this.removeCopy(copy);
    }
  }

  /** One that stays does no harm. */
  private async removeCopy({ branch, commit }: Head): Promise<void> {
    if ((await this.head(branch)) !== commit) return;
    await this.api
      .call('DELETE', `repository/branches/${encodeWhole(branch)}`)
      .catch(() => undefined);
  }

  /** A file's lock. With a blob's id in its place, GitLab would silently check nothing. */
  private async lastCommitOf(path: string, ref: string): Promise<string> {
    const file = `repository/files/${encodeWhole(path)}`;
    return (await this.api.get(file, fileSchema, { ref })).last_commit_id;
  }
}

/** As one part of a URL. */
function encodeWhole(path: string): string {
  return encodePath(path).replaceAll('/', '%2F');
}
