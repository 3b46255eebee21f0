import { parseAddress } from './address';
import { HostError } from './host-error';
import {
  GITHUB,
  originOf,
  publicServerAt,
  serverOf,
  type Server,
} from './server';

export interface RepoLocation {
  /** By default, github.com. */
  server?: Server;
  /** On GitLab, with its subgroups: `acme/brand`. */
  owner: string;
  repo: string;
  /** By default, the repository's default branch. */
  branch?: string;
  /** A folder or one file. Empty for the whole repository. */
  folder: string;
}

const OWNERS: Record<Server['kind'], RegExp> = {
  github: /^[a-z\d][\w-]*$/i,
  gitlab: /^\w[\w.-]*(\/\w[\w.-]*)*$/,
  gitea: /^\w[\w.-]*$/,
};
const SUB_PATH = /^(\/[\w~][\w.~-]*)*$/;
const REPO = /^(?!\.\.?$)[\w.-]+$/;
/** What `git check-ref-format` refuses. */
const NOT_A_BRANCH =
  /[\p{Cc}\p{Cs} ~^:?*[\\]|\.\.|@\{|(^|\/)[./]|\.lock(\/|$)|[./]$/u;

/** Anyone who can edit the Figma file can store a location, so none is trusted. */
export function checkLocation(given: RepoLocation): RepoLocation {
  const location = tidy(given);
  const fault = faultIn(location);
  if (!fault) return location;
  throw new HostError(
    'BAD_LOCATION',
    `The ${fault} is not valid. Correct it, or paste the repository’s URL again.`,
  );
}

/** Whether each part of a path names something inside the one before it. */
export function isPlainPath(path: string): boolean {
  return path
    .split('/')
    .every((part) => !/^\.{0,2}$|[\p{Cc}\p{Cs}]/u.test(part));
}

export function isValidLocation(given: RepoLocation): boolean {
  return !faultIn(tidy(given));
}

/** Spelt in one way, so that two locations can be compared. */
function tidy(given: RepoLocation): RepoLocation {
  const { owner, repo, branch, folder } = given;
  const { kind, url } = serverOf(given);
  const isGitHub = kind === GITHUB.kind && url === GITHUB.url;
  const parts = folder.split('/').filter((part) => part !== '' && part !== '.');
  return {
    ...(!isGitHub && { server: { kind, url } }),
    owner,
    repo,
    ...(branch && branch !== 'HEAD' ? { branch } : {}),
    folder: parts.join('/'),
  };
}

function faultIn(location: RepoLocation): string | undefined {
  const { owner, repo, branch, folder } = location;
  const server = serverOf(location);
  if (!isValidServer(server)) return 'server’s address';
  if (!OWNERS[server.kind].test(owner) || !REPO.test(repo))
    return 'repository’s name';
  if (branch !== undefined && NOT_A_BRANCH.test(branch)) return 'branch name';
  return folder === '' || isPlainPath(folder) ? undefined : 'folder';
}

function isValidServer(server: Server): boolean {
  const origin = originOf(server);
  const known = publicServerAt(origin);
  if (known) return known.kind === server.kind && known.url === server.url;
  return (
    parseAddress(origin)?.origin === origin &&
    SUB_PATH.test(server.url.slice(origin.length))
  );
}
