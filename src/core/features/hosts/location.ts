import { HostError } from './host-error';
import type { Server } from './server';

export interface RepoLocation {
  /** By default, github.com. */
  server?: Server;
  owner: string;
  repo: string;
  /** By default, the repository's default branch. */
  branch?: string;
  /** A folder or one file. Empty for the whole repository. */
  folder: string;
}

const HOST =
  /^(?:(?:https?|ssh|git):\/\/(?:[^@/\\]+@)?(?:www\.)?github\.com(?::\d+)?\/|git@github\.com:|(?:www\.)?github\.com\/)/i;
const OWNER = /^[a-z\d][\w-]*$/i;
const REPO = /^(?!\.\.?$)[\w.-]+$/;
/** What `git check-ref-format` refuses. */
const NOT_A_BRANCH =
  /[\p{Cc}\p{Cs} ~^:?*[\\]|\.\.|@\{|(^|\/)[./]|\.lock(\/|$)|[./]$/u;

/**
 * A URL does not tell where a branch name with slashes ends. Its first part is
 * taken for the branch here, and loading settles the rest.
 */
export function parseRepositoryUrl(text: string): RepoLocation | undefined {
  const path = text
    .trim()
    .replace(HOST, '')
    .replace(/[?#].*/s, '');
  const [owner = '', name = '', view, ...rest] = decodedSegments(path);
  const repo = name.replace(/\.git$/, '');
  const inTree = view === 'tree' || view === 'blob' ? rest.join('/') : '';
  const [branch, ...folder] = inTree.replace(/^refs\/heads\//, '').split('/');
  const location = tidy({ owner, repo, branch, folder: folder.join('/') });
  return faultIn(location) ? undefined : location;
}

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

function decodedSegments(path: string): string[] {
  try {
    return path.split('/').map(decodeURIComponent);
  } catch {
    return [];
  }
}

function tidy({ owner, repo, branch, folder }: RepoLocation): RepoLocation {
  const parts = folder.split('/').filter((part) => part !== '' && part !== '.');
  const named = branch && branch !== 'HEAD' ? { branch } : {};
  return { owner, repo, ...named, folder: parts.join('/') };
}

function faultIn(location: RepoLocation): string | undefined {
  const { owner, repo, branch, folder } = location;
  if (!OWNER.test(owner) || !REPO.test(repo)) return 'repository’s name';
  if (branch !== undefined && NOT_A_BRANCH.test(branch)) return 'branch name';
  return folder === '' || isPlainPath(folder) ? undefined : 'folder';
}
