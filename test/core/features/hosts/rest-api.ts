import type { GitRepository } from './git-repository';

export interface Pull {
  number: number;
  state: 'open' | 'closed';
  merged: boolean;
  title: string;
  body: string;
  /** Branch names. */
  head: string;
  base: string;
  fromFork?: boolean;
}

export interface Reply {
  status: number;
  /** Bytes are sent as they are, anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Limits {
  /** A recursive tree with more entries is truncated. */
  treeLimit: number;
  pageSize: number;
}

export interface Call {
  method: string;
  url: URL;
  /** Decoded, and relative to the repository. */
  path: string;
  accept: string;
  body: string;
}

export const refuse = (status: number, message: string): Reply => ({
  status,
  body: { message },
});

const invalid = (message: string): Reply => ({
  status: 422,
  body: { message: 'Validation Failed', errors: [{ code: 'custom', message }] },
});

const ok = (body: unknown): Reply => ({ status: 200, body });
const created = (body: unknown): Reply => ({ status: 201, body });

const refJson = (branch: string, sha: string) => ({
  ref: `refs/heads/${branch}`,
  object: { type: 'commit', sha },
});

const pullJson = ({ head, base, fromFork, ...pull }: Pull) => ({
  ...pull,
  head: { ref: head, repo: { id: fromFork ? 2 : 1 } },
  base: { ref: base, repo: { id: 1 } },
});

/** The endpoints under /repos/{owner}/{repo}, as GitHub documents them. */
export class RestApi {
  readonly pulls: Pull[] = [];

  constructor(
    private readonly git: GitRepository,
    private readonly owner: string,
    private readonly limits: Limits,
  ) {}

  answer(call: Call): Reply {
    const { git } = this;
    const [, endpoint = '', rest = ''] =
      /^(git\/[^/]+|[^/]*)(?:\/heads)?\/?(.*)$/.exec(call.path) ?? [];
    const body = JSON.parse(call.body || '{}');
    const heads = git.heads();
    if (endpoint.startsWith('git/') && heads.size === 0) {
      return refuse(409, 'Git Repository is empty.');
    }
    switch (`${call.method} ${endpoint}`) {
      case 'GET ':
        return ok({ id: 1, default_branch: git.defaultBranch });
      case 'GET branches':
        return this.page(
          call.url,
          [...heads.keys()].map((name) => ({ name })),
        );
      case 'GET git/matching-refs':
        return ok(
          [...heads]
            .filter(([branch]) => branch.startsWith(rest))
            .map(([branch, sha]) => refJson(branch, sha)),
        );
      case 'GET compare':
        return ok({
          merge_base_commit: {
            sha: git.git(['merge-base', ...rest.split('...')]),
          },
        });
      case 'GET git/trees':
        return this.tree(rest, call.url.searchParams.has('recursive'));
      case 'GET git/blobs': {
        const bytes = git.bytes(['cat-file', 'blob', rest]);
        const json = { content: bytes.toString('base64'), encoding: 'base64' };
        return ok(call.accept.includes('.raw') ? bytes : json);
      }
      case 'POST git/refs': {
        const branch = body.ref.replace('refs/heads/', '');
        if (heads.has(branch)) return refuse(422, 'Reference already exists');
        git.setBranch(branch, body.sha);
        return created(refJson(branch, body.sha));
      }
      case 'PATCH git/refs': {
        const head = heads.get(rest);
        if (!head) return refuse(422, 'Reference does not exist');
        if (!body.force && !git.log(body.sha).includes(head)) {
          return refuse(422, 'Update is not a fast forward');
        }
        git.setBranch(rest, body.sha);
        return ok(refJson(rest, body.sha));
      }
      case 'GET pulls':
        return this.listPulls(call.url);
      case 'POST pulls':
        return checkText(body) ?? this.openPull(body);
      case 'PATCH pulls': {
        const pull = this.pulls.find(({ number }) => number === Number(rest));
        if (!pull) return refuse(404, 'Not Found');
        return checkText(body) ?? ok(pullJson(Object.assign(pull, body)));
      }
      default:
        return refuse(404, 'Not Found');
    }
  }

  private commitJson(sha: string) {
    const [tree, ...parents] = this.git
      .git(['rev-parse', `${sha}^{tree}`, `${sha}^@`])
      .split('\n')
      .map((each) => ({ sha: each }));
    return { sha, tree, parents };
  }

  private tree(sha: string, recursive: boolean) {
    const all = this.git.list(sha, recursive);
    const tree = recursive ? all.slice(0, this.limits.treeLimit) : all;
    return ok({ sha, tree, truncated: tree.length < all.length });
  }

  private page(url: URL, items: unknown[]): Reply {
    const asked = Number(url.searchParams.get('per_page') ?? 30);
    const size = Math.min(asked, this.limits.pageSize);
    const page = Number(url.searchParams.get('page') ?? 1);
    const reply = ok(items.slice((page - 1) * size, page * size));
    if (page * size >= items.length) return reply;
    const next = new URL(url);
    next.searchParams.set('page', String(page + 1));
    return { ...reply, headers: { link: `<${next}>; rel="next"` } };
  }

  private listPulls(url: URL) {
    const { state = 'open', base, head } = Object.fromEntries(url.searchParams);
    const pulls = this.pulls
      .filter((pull) => state === 'all' || pull.state === state)
      .filter((pull) => !base || pull.base === base)
      .filter(
        (pull) =>
          !head || (!pull.fromFork && head === `${this.owner}:${pull.head}`),
      );
    return this.page(url, pulls.reverse().map(pullJson));
  }

  private openPull(given: Pick<Pull, 'title' | 'body' | 'head' | 'base'>) {
    const { head, base } = given;
    const isRival = (pull: Pull) =>
      pull.state === 'open' &&
      !pull.fromFork &&
      pull.head === head &&
      pull.base === base;
    if (this.pulls.some(isRival)) {
      return invalid(`A pull request already exists for ${head}.`);
    }
    if (this.git.log(`${base}..${head}`).length === 0) {
      return invalid(`No commits between ${base} and ${head}`);
    }
    const number = this.pulls.length + 1;
    const pull: Pull = { ...given, number, state: 'open', merged: false };
    this.pulls.push(pull);
    return created(pullJson(pull));
  }
}

function checkText({ title = '', body = '' }) {
  if (title.length > 256) return invalid('title is too long');
  return body.length > 65_536 ? invalid('body is too long') : undefined;
}
