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
import { refusedIn } from '../host-error';
import { toBase64 } from '../http/base64';
import {
  Connection,
  encodePath,
  nextNumberedPage,
  type ConnectionOptions,
  type Query,
} from '../http/connection';
import {
  branchSchema,
  commitOf,
  entrySchema,
  headsIn,
  objectSchema,
  ownPulls,
  pullSchema,
  refSchema,
  repositorySchema,
} from '../http/git-answers';
import type { RepoLocation } from '../location';
import { GITHUB } from '../server';
import { signedCommit } from './signed-commit';

const API = 'https://api.github.com';
const RAW = 'https://raw.githubusercontent.com';

const comparisonSchema = z.object({ merge_base_commit: objectSchema });
const treeSchema = z.object({
  truncated: z.boolean(),
  tree: z.array(entrySchema),
});

/** github.com and GitHub Enterprise Server. */
export class GitHubHost implements Host {
  readonly limits = { title: 256, body: 65_536 };
  private readonly name: string;
  private readonly rest: Connection;
  private readonly graphql: Connection;
  /** Without a token the API allows 60 requests an hour, too few for files. */
  private readonly raw?: Connection;

  constructor(
    private readonly options: ConnectionOptions,
    private readonly location: RepoLocation,
  ) {
    const { url } = options.server;
    const isPublic = url === GITHUB.url;
    this.name = `${location.owner}/${location.repo}`;
    this.rest = new Connection(options, {
      root: `${isPublic ? API : `${url}/api/v3`}/repos/${this.name}`,
      // GitHub's documented preflight does not allow X-GitHub-Api-Version.
      accept: 'application/vnd.github+json',
      // A renamed repository stays connected.
      followsRedirects: isPublic,
    });
    const root = `${isPublic ? API : `${url}/api`}/graphql`;
    this.graphql = new Connection(options, { root });
    if (isPublic && !options.token) {
      const raw = { root: `${RAW}/${this.name}`, followsRedirects: true };
      this.raw = new Connection(options, raw);
    }
  }

  async defaultBranch(): Promise<string> {
    return (await this.rest.get('', repositorySchema)).default_branch;
  }

  async head(branch: string): Promise<string | undefined> {
    return commitOf(await this.heads(branch), branch);
  }

  async branchNames(prefix: string): Promise<string[]> {
    if (prefix) return (await this.heads(prefix)).map(({ branch }) => branch);
    return (await this.all('branches', branchSchema)).map(({ name }) => name);
  }

  async list(
    { sha }: Folder,
    isRecursive: boolean,
  ): Promise<TreeEntry[] | undefined> {
    // Any value of `recursive` turns it on, even "false".
    const query = isRecursive ? { recursive: '1' } : undefined;
    const answer = await this.rest.get(`git/trees/${sha}`, treeSchema, query);
    return answer.truncated ? undefined : answer.tree;
  }

  async download(commit: string, entry: TreeEntry): Promise<Uint8Array> {
    const accept = 'application/vnd.github.raw+json';
    const answer = this.raw
      ? await this.raw.call('GET', `${commit}/${encodePath(entry.path)}`)
      : await this.rest.call('GET', `git/blobs/${entry.sha}`, { accept });
    return answer.bytes;
  }

  async mergeBase(base: string, head: string): Promise<string> {
    const path = `compare/${base}...${head}`;
    const found = await this.rest.get(path, comparisonSchema, {
      per_page: '1',
    });
    return found.merge_base_commit.sha;
  }

  /** Only this endpoint works before there is a branch. */
  async firstCommit(
    branch: string,
    message: string,
    { path, bytes }: NewFile,
  ): Promise<void> {
    const body = { branch, message, content: toBase64(bytes) };
    await this.rest.call('PUT', `contents/${encodePath(path)}`, { body });
  }

  async createBranch({ branch, commit }: Head): Promise<void> {
    const ref = { ref: `refs/heads/${branch}`, sha: commit };
    await this.rest.write('POST', 'git/refs', ref, refSchema);
  }

  commit(parent: Head, message: string, changes: FileChange[]): Promise<void> {
    const place = { server: this.options.server, repository: this.name };
    return signedCommit(this.graphql, { ...place, parent, message, changes });
  }

  pullUrl(number: number): string {
    return `${this.options.server.url}/${this.name}/pull/${number}`;
  }

  async openPulls(base: string, prefix: string): Promise<OpenPull[]> {
    // The list may be pages long, and cannot be asked for a prefix.
    if ((await this.heads(prefix)).length === 0) return [];
    const filter = { state: 'open', base };
    return ownPulls(await this.all('pulls', pullSchema, filter), base);
  }

  async hasPull(_base: string, branch: string): Promise<boolean> {
    const filter = { state: 'all', head: `${this.location.owner}:${branch}` };
    return (await this.all('pulls', pullSchema, filter)).length > 0;
  }

  async openPull(base: string, head: string, text: PullText): Promise<number> {
    const pull = { ...text, head, base };
    return (await this.rest.write('POST', 'pulls', pull, pullSchema)).number;
  }

  async editPull(number: number, text: PullText): Promise<{ isOpen: boolean }> {
    const path = `pulls/${number}`;
    const { state } = await this.rest.write('PATCH', path, text, pullSchema);
    return { isOpen: state === 'open' };
  }

  async closePull(number: number): Promise<void> {
    const body = { state: 'closed' };
    await this.rest.write('PATCH', `pulls/${number}`, body, pullSchema);
  }

  /** What the "Update branch" button does, so GitHub signs the merge. */
  async mergeIntoPull({ number, commit }: OpenPull & Head): Promise<boolean> {
    try {
      const body = { expected_head_sha: commit };
      await this.rest.call('PUT', `pulls/${number}/update-branch`, { body });
      return true;
    } catch (error) {
      // Only the words tell a conflict from the other causes of a 422.
      if (/merge conflict/i.test(refusedIn(error)?.reason ?? '')) return false;
      throw error;
    }
  }

  private async heads(prefix: string): Promise<Head[]> {
    try {
      const path = `git/matching-refs/heads/${encodePath(prefix)}`;
      return headsIn(await this.all(path, refSchema));
    } catch (error) {
      // An empty repository answers 409, and so does one that is busy.
      const mayBeEmpty = refusedIn(error)?.status === 409;
      if (mayBeEmpty && (await this.branchNames('')).length === 0) return [];
      throw error;
    }
  }

  private all<T>(
    path: string,
    schema: z.ZodMiniType<T>,
    filter: Query = {},
  ): Promise<T[]> {
    const query = { ...filter, per_page: '100' };
    return this.rest.list(path, schema, query, nextNumberedPage);
  }
}
