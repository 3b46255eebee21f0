import { parseAddress } from './address';
import { checkLocation, isValidLocation, type RepoLocation } from './location';
import { publicServerAt, serverOf, type Server } from './server';

/** The parts that name a repository, and those that name a branch and path in it. */
type Split = (segments: string[]) => [names: string[], place: string[]];

/** The pages of a folder or file, on any host. */
const VIEWS = ['tree', 'blob', 'src', 'raw', 'blame'];

function treeIn([view = '', ...place]: string[]): string[] {
  return VIEWS.includes(view) ? place : [];
}

const SPLITS: Record<Server['kind'], Split> = {
  github: (segments) => [segments.slice(0, 2), treeIn(segments.slice(2))],
  gitlab(segments) {
    // No group or project may have one of these names.
    const end = segments.findIndex(
      (part, index) => index > 0 && ['-', 'tree', 'blob'].includes(part),
    );
    if (end < 0) return [segments, []];
    const view = segments.slice(segments[end] === '-' ? end + 1 : end);
    return [segments.slice(0, end), treeIn(view)];
  },
  // `src/branch/main`, and likewise for a tag or a commit.
  gitea: (segments) => [
    segments.slice(0, 2),
    VIEWS.includes(segments[2] ?? '') ? segments.slice(4) : [],
  ],
};

/**
 * What a path on a server names. It does not tell where a branch name with
 * slashes ends: the first part is taken here, and loading settles the rest.
 */
export function locationOn(
  server: Server,
  segments: string[],
): RepoLocation | undefined {
  const [names, place] = SPLITS[server.kind](segments);
  const inTree = place.join('/').replace(/^refs\/heads\//, '');
  const [branch, ...folder] = inTree.split('/');
  const location = {
    server,
    owner: names.slice(0, -1).join('/'),
    repo: names.at(-1)?.replace(/\.git$/, '') ?? '',
    branch,
    folder: folder.join('/'),
  };
  return isValidLocation(location) ? checkLocation(location) : undefined;
}

/** Only for the public hosts. Another has to be asked what it is. */
export function parseRepositoryUrl(text: string): RepoLocation | undefined {
  const address = parseAddress(text);
  const server = address && publicServerAt(address.origin);
  return server && locationOn(server, address.segments);
}

export function repositoryUrl(location: RepoLocation): string {
  return `${serverOf(location).url}/${location.owner}/${location.repo}`;
}

/** With its host, unless that is github.com. Figma files store this for their sources. */
export function repositoryName(location: RepoLocation): string {
  return repositoryUrl(location).replace(/^https?:\/\/(github\.com\/)?/, '');
}
