import { strFromU8 } from 'fflate';
import * as z from 'zod/mini';
import type { Answer, Fetch, FetchInit } from './fetch';
import { GitHubError } from './github-error';
import { isPlainPath, type RepoLocation } from './location';
import { refusal } from './refusal';

// Every host has timers, but the language's own library does not declare them.
declare function setTimeout(callback: () => void, delay: number): unknown;
declare function clearTimeout(timer: unknown): void;

export interface ConnectionOptions {
  fetch: Fetch;
  token?: string;
  /** How long one request may take, in milliseconds. By default, a minute. */
  timeout?: number;
}

type Query = Record<string, string>;

const API = 'https://api.github.com';
const RAW = 'https://raw.githubusercontent.com';

/** Requests about one repository. Paths are given unencoded. */
export class Connection {
  private readonly token: string | undefined;
  readonly name: string;

  constructor(
    private readonly options: ConnectionOptions,
    location: RepoLocation,
  ) {
    this.token = options.token?.trim() || undefined;
    this.name = `${location.owner}/${location.repo}`;
  }

  async get<T>(
    path: string,
    schema: z.ZodMiniType<T>,
    query: Query = {},
  ): Promise<T> {
    return parse(await this.callApi('GET', path, { query }), schema);
  }

  /** Pages are counted here, so that no URL in an answer gets the token. */
  async list<T>(
    path: string,
    schema: z.ZodMiniType<T>,
    filter: Query = {},
  ): Promise<T[]> {
    const items: T[] = [];
    for (let page = 1; ; page++) {
      const query = { ...filter, per_page: '100', page: String(page) };
      const answer = await this.callApi('GET', path, { query });
      items.push(...parse(answer, z.array(schema)));
      if (!answer.headers.get('link')?.includes('rel="next"')) return items;
    }
  }

  async write<T>(
    method: 'POST' | 'PATCH',
    path: string,
    body: object,
    schema: z.ZodMiniType<T>,
  ): Promise<T> {
    return parse(await this.callApi(method, path, { body }), schema);
  }

  /** Without a token the API allows 60 requests an hour, too few for files. */
  async download(
    commit: string,
    { path, sha }: { path: string; sha: string },
  ): Promise<Uint8Array> {
    const accept = 'application/vnd.github.raw+json';
    const answer = this.token
      ? await this.callApi('GET', `git/blobs/${sha}`, { accept })
      : await this.send(`${RAW}/${encode(`${this.name}/${commit}/${path}`)}`, {
          method: 'GET',
          headers: {},
        });
    return answer.bytes;
  }

  private callApi(
    method: FetchInit['method'],
    path: string,
    request: { query?: Query; body?: object; accept?: string },
  ): Promise<Answer> {
    const { query = {}, accept = 'application/vnd.github+json' } = request;
    // GitHub's documented preflight does not allow X-GitHub-Api-Version.
    const headers: Record<string, string> = { Accept: accept };
    if (this.token) headers.Authorization = authorization(this.token);
    if (request.body) headers['Content-Type'] = 'application/json';
    const search = Object.entries(query)
      .map(([key, value]) => `${key}=${encodeURIComponent(value)}`)
      .join('&');
    const resource = encode(path ? `${this.name}/${path}` : this.name);
    const url = `${API}/repos/${resource}${search && `?${search}`}`;
    const body = request.body && JSON.stringify(request.body);
    return this.send(url, { method, headers, body });
  }

  private async send(
    url: string,
    init: Omit<FetchInit, 'cache'>,
  ): Promise<Answer> {
    const { fetch, timeout = 60_000 } = this.options;
    // A browser would otherwise show a moved branch's old head for a minute.
    const pending = exchange(fetch, url, { ...init, cache: 'no-cache' });
    const answer = await within(timeout, pending);
    if (answer.status >= 200 && answer.status < 300) return answer;
    const isWrite = init.method !== 'GET';
    throw refusal(answer, { token: this.token, isWrite });
  }
}

/** `fetch` throws on other characters, which would look like being offline. */
function authorization(token: string): string {
  if (/^[!-~]+$/.test(token)) return `Bearer ${token}`;
  throw new GitHubError(
    'BAD_TOKEN',
    'The access token has characters that no token has. Copy it again.',
  );
}

function encode(path: string): string {
  // Encoding leaves `..` as it is, and a browser would follow it.
  if (isPlainPath(path)) {
    return path.split('/').map(encodeURIComponent).join('/');
  }
  throw new GitHubError(
    'BAD_PATH',
    `${path} cannot be requested. Rename it in the repository.`,
  );
}

async function exchange(
  fetch: Fetch,
  url: string,
  init: FetchInit,
): Promise<Answer> {
  try {
    const response = await fetch(url, init);
    const bytes = new Uint8Array(await response.arrayBuffer());
    return { status: response.status, headers: response.headers, bytes };
  } catch {
    throw new GitHubError(
      'OFFLINE',
      'GitHub cannot be reached. Check your connection and try again.',
    );
  }
}

function within<T>(timeout: number, pending: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const message = 'GitHub did not answer in time. Try again.';
    const giveUp = (): void => reject(new GitHubError('TIMEOUT', message));
    const timer = setTimeout(giveUp, timeout);
    void pending.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function parse<T>({ bytes }: Answer, schema: z.ZodMiniType<T>): T {
  try {
    return schema.parse(JSON.parse(strFromU8(bytes)));
  } catch {
    throw new GitHubError(
      'UNAVAILABLE',
      'GitHub’s answer could not be read. Try again, and check whether a proxy is in the way.',
    );
  }
}
