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
  type ConnectionOptions,
  type NextPage,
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
  shaSchema,
} from '../http/git-answers';
import type { RepoLocation } from '../location';
import { repositoryUrl } from '../repository-url';

const treeSchema = z.object({
  total_count: z.int(),
  tree: z.nullable(z.array(entrySchema)),
});
const commitSchema = z.object({
  sha: shaSchema,
  parents: z.array(objectSchema),
});

/** A larger tree is listed folder by folder, so that most of it can be left out. */
const MOST_AT_ONCE = 5000;
const MOST_IN_FOLDER = 100_000;

/** A plugin may not read `Link`, and an admin may have made pages shorter. */
const nextPage: NextPage = ({ headers }, { pages, items }) =>
  items < Number(headers.get('x-total-count') ?? Infinity)
    ? { page: String(pages + 1) }
    : undefined;

/** Gitea and Forgejo. */
export class GiteaHost implements Host {
  readonly limits = { title: 255, body: 65_536 };
  private readonly api: Connection;

  constructor(
    options: ConnectionOptions,
    private readonly location: RepoLocation,
  ) {
    const root = `${options.server.url}/api/v1/repos/${location.owner}/${location.repo}`;
    this.api = new Connection(options, { root });
  }

  async defaultBranch(): Promise<string> {
    return (await this.api.get('', repositorySchema)).default_branch;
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
    const entries: TreeEntry[] = [];
    for (let page = 1; ; page++) {
      const query = { recursive: String(isRecursive), page: String(page) };
      const { tree, total_count } = await this.api.get(
        `git/trees/${sha}`,
        treeSchema,
        query,
      );
      if (total_count > (isRecursive ? MOST_AT_ONCE : MOST_IN_FOLDER))
        return undefined;
      entries.push(...(tree ?? []));
      if (entries.length >= total_count) return entries;
      if (!tree?.length) return undefined;
    }
  }

  /** `git/blobs` gives no content for a file of over 10 MiB. */
  async download(commit: string, { path }: TreeEntry): Promise<Uint8Array> {
    const query = { ref: commit };
    return (await this.api.call('GET', `raw/${encodePath(path)}`, { query }))
      .bytes;
  }

  /** There is no request for it, so it is found where the head's own commits end. */
  async mergeBase(base: string, head: string): Promise<string> {
    const lean = { stat: 'false', files: 'false', verification: 'false' };
    const query = { sha: head, not: base, ...lean };
    const own = await this.all('commits', commitSchema, query);
    const isOwn = new Set(own.map(({ sha }) => sha));
    const shared = own
      .flatMap(({ parents }) => parents.map(({ sha }) => sha).reverse())
      .filter((sha) => !isOwn.has(sha));
    return shared.includes(base) ? base : (shared[0] ?? head);
  }

  firstCommit(branch: string, message: string, file: NewFile): Promise<void> {
    return this.commit({ branch }, message, [{ action: 'create', ...file }]);
  }

  async createBranch({ branch, commit }: Head): Promise<void> {
    const body = { new_branch_name: branch, old_ref_name: commit };
    await this.api.write('POST', 'branches', body, branchSchema);
  }

  /** The lock is each file's `sha`. An update without one overwrites, and `create` never does. */
  async commit(
    { branch }: Pick<Head, 'branch'>,
    message: string,
    changes: FileChange[],
  ): Promise<void> {
    const files = changes.map((change) => ({
      operation: change.action,
      path: change.path,
      ...(change.action !== 'create' && { sha: change.sha }),
      ...(change.action !== 'delete' && { content: toBase64(change.bytes) }),
    }));
    const made = z.object({ commit: objectSchema });
    await this.api.write('POST', 'contents', { branch, message, files }, made);
  }

  pullUrl(number: number): string {
    return `${repositoryUrl(this.location)}/pulls/${number}`;
  }

  async openPulls(base: string, prefix: string): Promise<OpenPull[]> {
    if ((await this.heads(prefix)).length === 0) return [];
    return ownPulls(
      await this.all('pulls', pullSchema, { state: 'open' }),
      base,
    );
  }

  /** `pulls/{base}/{head}` cannot be asked about a base with a slash, so the newest are looked through. */
  async hasPull(base: string, branch: string): Promise<boolean> {
    const pulls = await this.api.get('pulls', z.array(pullSchema), {
      state: 'all',
      sort: 'recentupdate',
      limit: '50',
    });
    return ownPulls(pulls, base).some((pull) => pull.branch === branch);
  }

  async openPull(base: string, head: string, text: PullText): Promise<number> {
    const pull = { ...text, head, base };
    return (await this.api.write('POST', 'pulls', pull, pullSchema)).number;
  }

  async editPull(number: number, text: PullText): Promise<{ isOpen: boolean }> {
    const { state } = await this.api.write(
      'PATCH',
      `pulls/${number}`,
      text,
      pullSchema,
    );
    return { isOpen: state === 'open' };
  }

  async closePull(number: number): Promise<void> {
    const body = { state: 'closed' };
    await this.api.write('PATCH', `pulls/${number}`, body, pullSchema);
  }

  mergeIntoPull({ number }: OpenPull): Promise<boolean> {
    return this.api
      .call('POST', `pulls/${number}/update`, { query: { style: 'merge' } })
      .then(() => true, ifRefused(409, false));
  }

  private async heads(prefix: string): Promise<Head[]> {
    // One exact match comes alone, and not in a list.
    const schema = z.union([z.array(refSchema), refSchema]);
    const refs = await this.api
      .get(`git/refs/heads/${encodePath(prefix)}`, schema)
      .catch(ifRefused(404, []));
    return headsIn([refs].flat());
  }

  private all<T>(
    path: string,
    schema: z.ZodMiniType<T>,
    filter: Query = {},
  ): Promise<T[]> {
    return this.api.list(path, schema, { ...filter, limit: '50' }, nextPage);
  }
}
