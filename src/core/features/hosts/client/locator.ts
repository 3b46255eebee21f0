import { strFromU8 } from 'fflate';
import * as z from 'zod/mini';
import { parseAddress } from '../address';
import { checkAllowed } from '../allowed-hosts';
import { HostError } from '../host-error';
import { Connection, type ConnectionOptions } from '../http/connection';
import { unreachable } from '../http/refusal';
import type { RepoLocation } from '../location';
import { locationOn } from '../repository-url';
import { publicServerAt, type Server } from '../server';

interface Options extends Pick<ConnectionOptions, 'fetch' | 'timeout'> {
  ownHosts?: readonly string[];
}

interface Probe {
  kind: Server['kind'];
  path: string;
  /** By status. A server that wants everyone signed in refuses in its own way. */
  answers: Record<number, z.ZodMiniType>;
}

const version = z.object({ version: z.string() });
const message = z.object({ message: z.string() });

const PROBES: Probe[] = [
  {
    kind: 'github',
    path: 'api/v3/meta',
    answers: {
      200: z.object({ verifiable_password_authentication: z.boolean() }),
      401: z.object({ documentation_url: z.string() }),
    },
  },
  {
    kind: 'gitlab',
    path: 'api/v4/version',
    answers: { 200: version, 401: message },
  },
  {
    kind: 'gitea',
    path: 'api/v1/version',
    answers: { 200: version, 403: message },
  },
];

/** How many folders deep a server may be installed. */
const DEEPEST = 3;
const PROBE_TIMEOUT = 15_000;

/** Turns a pasted URL into a location. It has no token to send. */
export class Locator {
  private readonly kinds = new Map<string, Server['kind']>();

  constructor(private readonly options: Options) {}

  async locate(text: string): Promise<RepoLocation> {
    const address = parseAddress(text);
    if (!address || address.segments.length < 2) throw notARepository();
    const { origin, segments } = address;
    checkAllowed(origin, this.options.ownHosts);
    const server =
      publicServerAt(origin) ?? (await this.findServer(origin, segments));
    const depth = server.url.split('/').length - 3;
    const location = locationOn(server, segments.slice(depth));
    if (location) return location;
    throw notARepository();
  }

  private async findServer(
    origin: string,
    segments: string[],
  ): Promise<Server> {
    const deepest = Math.min(DEEPEST, segments.length - 2);
    let hasAnswered = false;
    for (let depth = 0; depth <= deepest; depth++) {
      const folders = segments.slice(0, depth).map(encodeURIComponent);
      const url = [origin, ...folders].join('/');
      const known = this.kinds.get(url);
      if (known) return { kind: known, url };
      const verdicts = await Promise.all(PROBES.map((it) => this.ask(url, it)));
      const kind = PROBES[verdicts.indexOf(true)]?.kind;
      if (kind) {
        this.kinds.set(url, kind);
        return { kind, url };
      }
      hasAnswered ||= verdicts.includes(false);
    }
    if (!hasAnswered) throw unreachable(origin);
    throw new HostError(
      'UNKNOWN_HOST',
      `${origin} does not answer as GitHub, GitLab, Gitea or Forgejo does. Check the URL, or drop the token files instead.`,
    );
  }

  /** Undefined if there is no answer that a plugin may read. */
  private async ask(url: string, probe: Probe): Promise<boolean | undefined> {
    const { fetch, timeout = PROBE_TIMEOUT } = this.options;
    const server = { kind: probe.kind, url };
    const connection = new Connection(
      { fetch, timeout, server },
      { root: url },
    );
    const answer = await connection
      .send('GET', probe.path)
      .catch(() => undefined);
    if (!answer) return undefined;
    try {
      const said: unknown = JSON.parse(strFromU8(answer.bytes));
      return probe.answers[answer.status]?.safeParse(said).success ?? false;
    } catch {
      return false;
    }
  }
}

function notARepository(): HostError {
  return new HostError(
    'BAD_LOCATION',
    'Paste a link such as https://github.com/acme/design.',
  );
}
