import { refSchema, repositorySchema } from './answers';
import type { Connection } from './connection';
import { GitHubError } from './github-error';
import type { RepoLocation } from './location';
import type { SettledLocation } from './repo-state';

export interface Head {
  branch: string;
  commit: string;
}

export async function headsStartingWith(
  connection: Connection,
  prefix: string,
): Promise<Head[]> {
  const path = `git/matching-refs/heads/${prefix}`;
  const refs = await connection.list(path, refSchema);
  return refs.map(({ ref, object }) => ({
    branch: ref.slice('refs/heads/'.length),
    commit: object.sha,
  }));
}

/**
 * Finds where the branch ends and the folder starts. Git cannot hold both
 * `release` and `release/2`, so at most one branch fits.
 */
export async function settleBranch(
  connection: Connection,
  given: RepoLocation,
): Promise<{ location: SettledLocation; commit: string }> {
  const start =
    given.branch ?? (await connection.get('', repositorySchema)).default_branch;
  const whole = `${start}/${given.folder}/`;
  const heads = await headsStartingWith(connection, start);
  const head = heads.find(({ branch }) => whole.startsWith(`${branch}/`));
  if (!head) {
    throw new GitHubError(
      'BRANCH_NOT_FOUND',
      `${connection.name} has no branch “${start}”. Choose a branch; a tag or a commit will not do.`,
    );
  }
  const { branch, commit } = head;
  const folder = whole.slice(branch.length + 1, -1);
  return { location: { ...given, branch, folder }, commit };
}
