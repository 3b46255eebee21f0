import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Page } from 'playwright-core';
import {
  GITHUB,
  type Server,
} from '../../../../src/core/features/hosts/server';
import { refuse, type Reply } from './stand-ins/api';
import { GitRepository, type FileChange } from './stand-ins/git-repository';
import { giteaApi } from './stand-ins/gitea-api';
import { gitHubApi } from './stand-ins/github-api';
import { gitLabApi } from './stand-ins/gitlab-api';
import { Project, type Limits } from './stand-ins/project';

export interface StandInOptions extends Partial<Limits> {
  /** By default, github.com. */
  server?: Server;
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
  /** As it would have gone to the host. */
  url: string;
  headers: IncomingHttpHeaders;
  body: string;
}

/** A reply, a dropped connection, silence, or something to do before answering. */
export type Interference = Reply | 'offline' | 'hang' | (() => unknown);

const routed = new WeakSet<Page>();

const APIS = { github: gitHubApi, gitlab: gitLabApi, gitea: giteaApi };

/** Serves one repository on the loopback, as a host would. */
export async function startStandIn(options: StandInOptions) {
  const { owner = 'acme', repo = 'design', token = 'test-token' } = options;
  const {
    server: host = GITHUB,
    treeLimit = 100_000,
    pageSize = 100,
  } = options;
  const repository = new GitRepository(options.defaultBranch ?? 'main');
  if (options.files.length > 0) repository.commit(options.files);
  const project = new Project(repository, owner, repo, { treeLimit, pageSize });
  const api = APIS[host.kind](project, host.url);
  const requests: LoggedRequest[] = [];
  const planned: { pattern: RegExp; what: Interference; times: number }[] = [];

  function answer({ method, url: href, headers, body }: LoggedRequest): Reply {
    const url = new URL(href);
    const { authorization, accept = '' } = headers;
    if (method === 'OPTIONS') {
      if (url.hostname.startsWith('raw.')) return { status: 403 };
      const allowed = {
        'access-control-allow-headers': api.allowed,
        'access-control-allow-methods': 'GET, POST, PATCH, PUT, DELETE',
      };
      return { status: 204, headers: allowed };
    }
    if (authorization && authorization !== `Bearer ${token}`) {
      return refuse(401, 'Bad credentials');
    }
    const withToken = options.readOnly ? 'read' : 'write';
    const without = options.private ? 'none' : 'read';
    return api.answer({
      method,
      url,
      query: Object.fromEntries(url.searchParams),
      accept,
      body: JSON.parse(body || '{}'),
      access: authorization ? withToken : without,
      hasToken: !!authorization,
    });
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
      'access-control-allow-origin': '*',
      'access-control-expose-headers': api.exposed,
      'cache-control': 'private, max-age=60, s-maxage=60',
      'content-type': isBytes ? 'text/plain' : 'application/json',
      ...reply.headers,
    });
    outgoing.end(isBytes ? reply.body : JSON.stringify(reply.body));
  });
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  /** The stand-in's address for one of the host's. */
  function localUrl(href: string) {
    const url = new URL(href);
    if (!api.origins.includes(url.origin)) return undefined;
    return `${origin}/${url.host}${url.pathname}${url.search}`;
  }

  async function fetchLocally(url: string, init?: RequestInit) {
    const local = localUrl(url);
    if (!local) throw new TypeError(`${url} is not the stand-in's.`);
    return fetch(local, { ...init, redirect: 'manual' });
  }

  /** Takes every request that the page would send out, and fails those to other hosts. */
  async function routeIn(page: Page) {
    const isFirst = !routed.has(page);
    routed.add(page);
    const isRemote = ({ protocol, hostname }: URL) =>
      protocol.startsWith('http') &&
      !['127.0.0.1', 'localhost', '[::1]'].includes(hostname);
    await page.route(isRemote, async (route) => {
      const request = route.request();
      // Another stand-in may serve it.
      if (!localUrl(request.url()) && !isFirst) return route.fallback();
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

  return {
    origin,
    url: `${host.url}/${owner}/${repo}`,
    token,
    fetch: fetchLocally,
    routeIn,
    repository,
    pulls: project.pulls,
    merge: (number: number) => project.merge(number),
    requests,
    /** Acts on the next requests whose "METHOD url" matches. */
    interfere(pattern: RegExp, what: Interference, times = 1) {
      planned.push({ pattern, what, times });
    },
    async close() {
      const closed = new Promise((done) => server.close(done));
      server.closeAllConnections();
      await closed;
    },
  };
}
