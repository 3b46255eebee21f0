import type { Server } from '../../figma/ledger/repository-record';

export type { Server };

export const GITHUB: Server = { kind: 'github', url: 'https://github.com' };

/** Those that the manifest lists, by the name that people know. */
const PUBLIC_SERVERS: ReadonlyMap<string, Server> = new Map([
  ['GitHub', GITHUB],
  ['GitLab', { kind: 'gitlab', url: 'https://gitlab.com' }],
  ['Gitea', { kind: 'gitea', url: 'https://gitea.com' }],
  ['Codeberg', { kind: 'gitea', url: 'https://codeberg.org' }],
]);

export interface HostWords {
  /** "GitHub", or the address of a team's own server. */
  name: string;
  /** "pull request" or "merge request". */
  request: string;
  /** The same, to start a sentence or a label. */
  Request: string;
  /** What comes before a request's number: "#" or "!". */
  mark: string;
}

export function serverOf({ server = GITHUB }: { server?: Server }): Server {
  return server;
}

export function originOf({ url }: Server): string {
  return url.split('/', 3).join('/');
}

export function publicServerAt(origin: string): Server | undefined {
  return [...PUBLIC_SERVERS.values()].find(({ url }) => url === origin);
}

/** How to speak of a location's host. */
export function hostWords(location: { server?: Server }): HostWords {
  const { kind, url } = serverOf(location);
  const known = [...PUBLIC_SERVERS].find(([, server]) => server.url === url);
  const name = known?.[0] ?? url.replace(/^https?:\/\//, '');
  return kind === 'gitlab'
    ? { name, request: 'merge request', Request: 'Merge request', mark: '!' }
    : { name, request: 'pull request', Request: 'Pull request', mark: '#' };
}
