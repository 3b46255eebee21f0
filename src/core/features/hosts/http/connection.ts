import { strFromU8 } from 'fflate';
import * as z from 'zod/mini';
import { HostError } from '../host-error';
import { isPlainPath } from '../location';
import { hostWords, originOf, type Server } from '../server';
import type { Answer, Fetch, FetchInit } from './fetch';
import { refusal, unreachable } from './refusal';
import { within } from './timing';

export interface ConnectionOptions {
  fetch: Fetch;
  server: Server;
  token?: string;
  /** How long one request may take, in milliseconds. By default, a minute. */
  timeout?: number;
}

/** A list repeats its key. */
export type Query = Record<string, string | string[]>;

/** The query for the page after an answer, if there is one. */
export type NextPage = (
  answer: Answer,
  seen: { pages: number; items: number },
) => Query | undefined;

export interface Api {
  /** What every path is added to. */
  root: string;
  accept?: string;
  /** Only for a host whose redirects are known to stay on it. */
  followsRedirects?: boolean;
}

interface Request {
  query?: Query;
  body?: object;
  accept?: string;
}

/** No honest list is this long. */
const MAX_PAGES = 1000;

/**
 * Requests under one address. The token goes nowhere else: no URL is taken from
 * an answer, and a redirect is an error.
 */
export class Connection {
  readonly token: string | undefined;
  private readonly name: string;

  constructor(
    private readonly options: ConnectionOptions,
    private readonly api: Api,
  ) {
    this.token = options.token?.trim() || undefined;
    this.name = hostWords(options).name;
  }

  async get<T>(
    path: string,
    schema: z.ZodMiniType<T>,
    query?: Query,
  ): Promise<T> {
    return this.parse(await this.call('GET', path, { query }), schema);
  }

  async list<T>(
    path: string,
    schema: z.ZodMiniType<T>,
    query: Query,
    nextPage: NextPage,
  ): Promise<T[]> {
    const items = await this.listUpTo(MAX_PAGES, path, schema, query, nextPage);
    if (items) return items;
    throw new HostError(
      'TOO_LARGE',
      `A list from ${this.name} does not end. Drop the token files instead.`,
    );
  }

  /** Undefined if the list has more pages. */
  async listUpTo<T>(
    mostPages: number,
    path: string,
    schema: z.ZodMiniType<T>,
    query: Query,
    nextPage: NextPage,
  ): Promise<T[] | undefined> {
    const items: T[] = [];
    let place: Query | undefined = {};
    for (let pages = 1; place; pages++) {
      if (pages > mostPages) return undefined;
      const request: Request = { query: { ...query, ...place } };
      const answer = await this.call('GET', path, request);
      // Gitea gives null for some empty lists.
      const page = this.parse(answer, z.nullable(z.array(schema))) ?? [];
      if (page.length === 0) break;
      items.push(...page);
      place = nextPage(answer, { pages, items: items.length });
    }
    return items;
  }

  async write<T>(
    method: FetchInit['method'],
    path: string,
    body: object,
    schema: z.ZodMiniType<T>,
  ): Promise<T> {
    return this.parse(await this.call(method, path, { body }), schema);
  }

  /** Throws unless the answer is a success. */
  async call(
    method: FetchInit['method'],
    path: string,
    request?: Request,
  ): Promise<Answer> {
    const answer = await this.send(method, path, request);
    if (answer.status >= 200 && answer.status < 300) return answer;
    const { token, options } = this;
    const isWrite = method !== 'GET';
    throw refusal(answer, { server: options.server, token, isWrite });
  }

  async send(
    method: FetchInit['method'],
    path: string,
    { query = {}, body, accept = this.api.accept }: Request = {},
  ): Promise<Answer> {
    const { token, api, options } = this;
    const headers: Record<string, string> = accept ? { Accept: accept } : {};
    // Browsers drop this header at a redirect to another host, and keep any other.
    if (token) headers.Authorization = authorization(token);
    if (body) headers['Content-Type'] = 'application/json';
    const url = `${api.root}${path && `/${path}`}${searchOf(query)}`;
    const pending = this.exchange(url, {
      method,
      headers,
      body: body && JSON.stringify(body),
      // A browser would otherwise show a moved branch's old head for a minute.
      cache: 'no-cache',
      credentials: 'omit',
      redirect: api.followsRedirects ? 'follow' : 'manual',
    });
    const late = `${this.name} did not answer in time. Try again.`;
    const timeout = options.timeout ?? 60_000;
    return within(timeout, pending, () => new HostError('TIMEOUT', late));
  }

  private async exchange(url: string, init: FetchInit): Promise<Answer> {
    const { fetch } = this.options;
    try {
      const response = await fetch(url, init);
      const bytes = new Uint8Array(await response.arrayBuffer());
      return { status: response.status, headers: response.headers, bytes };
    } catch {
      throw unreachable(originOf(this.options.server));
    }
  }

  private parse<T>({ bytes }: Answer, schema: z.ZodMiniType<T>): T {
    try {
      return schema.parse(JSON.parse(strFromU8(bytes)));
    } catch {
      throw new HostError(
        'UNAVAILABLE',
        `The answer from ${this.name} could not be read. Try again, and check whether a proxy is in the way.`,
      );
    }
  }
}

/** Pages are counted here, so that no URL in an answer gets the token. */
export const nextNumberedPage: NextPage = ({ headers }, { pages }) =>
  headers.get('link')?.includes('rel="next"')
    ? { page: String(pages + 1) }
    : undefined;

export function encodePath(path: string): string {
  // Encoding leaves `..` as it is, and a browser would follow it.
  if (isPlainPath(path)) {
    return path.split('/').map(encodeURIComponent).join('/');
  }
  throw new HostError(
    'BAD_PATH',
    `${path} cannot be requested. Rename it in the repository.`,
  );
}

function searchOf(query: Query): string {
  const pairs = Object.entries(query).flatMap(([key, values]) =>
    [values].flat().map((value) => `${key}=${encodeURIComponent(value)}`),
  );
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}

/** `fetch` throws on other characters, which would look like being offline. */
function authorization(token: string): string {
  if (/^[!-~]+$/.test(token)) return `Bearer ${token}`;
  throw new HostError(
    'BAD_TOKEN',
    'The access token has characters that no token has. Copy it again.',
  );
}
