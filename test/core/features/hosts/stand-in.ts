import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Page } from 'playwright-core';
import { GitRepository, type FileChange } from './git-repository';
import { refuse, RestApi, type Limits, type Reply } from './rest-api';

export interface GitHubOptions extends Partial<Limits> {
  /** With their paths in the repository. None makes an empty repository. */
  files: FileChange[];
  private?: boolean;
  /** The one access token that is accepted. */
  token?: string;
  /** The token may only read. */
  readOnly?: boolean;
  owner?: string;
  repo?: string;
  defaultBranch?: string;
}

export interface LoggedRequest {
  method: string;
  /** As it would have gone to GitHub. */
  url: string;
  headers: IncomingHttpHeaders;
  body: string;
}

/** A reply, a dropped connection, silence, or something to do before answering. */
export type Interference = Reply | 'offline' | 'hang' | (() => unknown);

const API = 'https://api.github.com';
const RAW = 'https://raw.githubusercontent.com';

const PREFLIGHT = {
  'access-control-allow-headers':
    'Authorization, Content-Type, If-Match, If-Modified-Since, If-None-Match, If-Unmodified-Since, X-Requested-With',
  'access-control-allow-methods': 'GET, POST, PATCH, PUT, DELETE',
};

const EVERY_REPLY = {
  'access-control-allow-origin': '*',
  'access-control-expose-headers':
    'ETag, Link, Retry-After, x-ratelimit-limit, x-ratelimit-remaining, x-ratelimit-reset',
  'cache-control': 'private, max-age=60, s-maxage=60',
};

/** Serves one real git repository on the loopback, as GitHub's docs describe. */
export async function startGitHub(options: GitHubOptions) {
  const { owner = 'acme', repo = 'design', token = 'test-token' } = options;
  const { treeLimit = 100_000, pageSize = 100 } = options;
  const repository = new GitRepository(options.defaultBranch ?? 'main');
  if (options.files.length > 0) repository.commit(options.files);
  const api = new RestApi(repository, owner, { treeLimit, pageSize });
  const requests: LoggedRequest[] = [];
  const planned: { pattern: RegExp; what: Interference; times: number }[] = [];

  function answer({ method, url: href, headers, body }: LoggedRequest): Reply {
    const url = new URL(href);
    const { authorization, accept = '' } = headers;
    const root = `${url.origin === API ? '/repos' : ''}/${owner}/${repo}/`;
    const path = decodeURIComponent(url.pathname.slice(root.length));
    if (method === 'OPTIONS') {
      if (url.origin === RAW) return { status: 403 };
      return { status: 204, headers: PREFLIGHT };
    }
    if (authorization && authorization !== `Bearer ${token}`) {
      return refuse(401, 'Bad credentials');
    }
    if (href === `${API}/graphql`) {
      const { branch, expectedHeadOid, fileChanges } =
        JSON.parse(body).variables.input;
      if (repository.heads().get(branch.branchName) !== expectedHeadOid)
        return {
          status: 200,
          body: {
            errors: [
              {
                type: 'STALE_DATA',
                message: 'Expected branch to point to another commit',
              },
            ],
          },
        };
      const added = fileChanges.additions.map(
        (it: { path: string; contents: string }) => ({
          path: it.path,
          bytes: Buffer.from(it.contents, 'base64'),
        }),
      );
      const oid = repository.commit(
        [...added, ...fileChanges.deletions],
        branch.branchName,
      );
      return {
        status: 200,
        body: { data: { createCommitOnBranch: { commit: { oid } } } },
      };
    }
    const isHidden = options.private && !authorization;
    if (isHidden || !`${url.pathname}/`.startsWith(root)) {
      return refuse(404, 'Not Found');
    }
    if (method !== 'GET' && !authorization) {
      return refuse(401, 'Requires authentication');
    }
    if (method !== 'GET' && options.readOnly) {
      return refuse(403, 'Resource not accessible by personal access token');
    }
    try {
      if (url.origin === API) {
        return api.answer({ method, url, path, accept, body });
      }
      const file = path.replace('/', ':');
      return {
        status: 200,
        body: repository.bytes(['cat-file', 'blob', file]),
      };
    } catch {
      return method === 'GET'
        ? refuse(404, 'Not Found')
        : refuse(422, 'Validation Failed');
    }
  }

  function interferenceWith({ method, url }: LoggedRequest) {
    const plan = planned.find(
      ({ pattern, times }) => times > 0 && pattern.test(`${method} ${url}`),
    );
    if (plan) plan.times--;
    return plan?.what;
  }

  const server = createServer(async (incoming, outgoing) => {
    const { method = 'GET', headers } = incoming;
    const body = await text(incoming).catch(() => '');
    const request = { method, url: `https:/${incoming.url}`, headers, body };
    requests.push(request);
    const what = interferenceWith(request);
    if (what === 'hang') return;
    if (what === 'offline') return void outgoing.destroy();
    if (typeof what === 'function') await what();
    const reply = typeof what === 'object' ? what : answer(request);
    const isBytes = reply.body instanceof Uint8Array;
    outgoing.writeHead(reply.status, {
      ...EVERY_REPLY,
      'content-type': isBytes ? 'text/plain' : 'application/json',
      ...reply.headers,
    });
    outgoing.end(isBytes ? reply.body : JSON.stringify(reply.body));
  });
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  /** The stand-in's address for one of GitHub's. */
  function localUrl(href: string) {
    const url = new URL(href);
    if (url.origin !== API && url.origin !== RAW) return undefined;
    return `${origin}/${url.host}${url.pathname}${url.search}`;
  }

  async function fetchLocally(url: string, init?: RequestInit) {
    const local = localUrl(url);
    if (!local) throw new TypeError(`${url} is not one of GitHub's hosts.`);
    return fetch(local, { ...init, redirect: 'error' });
  }

  async function routeIn(page: Page) {
    const isRemote = ({ protocol, hostname }: URL) =>
      protocol.startsWith('http') &&
      !['127.0.0.1', 'localhost', '[::1]'].includes(hostname);
    await page.route(isRemote, async (route) => {
      const request = route.request();
      try {
        const response = await fetchLocally(request.url(), {
          method: request.method(),
          headers: request.headers(),
          body: request.postData(),
        });
        await route.fulfill({
          status: response.status,
          headers: Object.fromEntries(response.headers),
          body: Buffer.from(await response.arrayBuffer()),
        });
      } catch {
        // The page may have closed by now.
        await route.abort().catch(() => undefined);
      }
    });
  }

  /** Merges a pull request and leaves its branch behind. Gives the new head. */
  function merge(number: number) {
    const pull = api.pulls.find((each) => each.number === number);
    if (pull?.state !== 'open') throw new Error(`#${number} is not open.`);
    const sha = repository.merge(pull.head, pull.base);
    Object.assign(pull, { state: 'closed', merged: true });
    return sha;
  }

  return {
    origin,
    url: `https://github.com/${owner}/${repo}`,
    token,
    fetch: fetchLocally,
    routeIn,
    repository,
    pulls: api.pulls,
    merge,
    requests,
    /** Acts on the next requests whose "METHOD url" matches. */
    interfere(pattern: RegExp, what: Interference, times = 1) {
      planned.push({ pattern, what, times });
    },
    async close() {
      const closed = new Promise((done) => server.close(done));
      server.closeAllConnections();
      await closed;
      repository.remove();
    },
  };
}
