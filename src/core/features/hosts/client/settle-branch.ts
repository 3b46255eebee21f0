import type { Host } from '../host';
import { HostError } from '../host-error';
import type { RepoLocation } from '../location';
import type { RepoState } from '../repo-state';

/**
 * Finds where the branch ends and the folder starts. Git cannot hold both
 * `release` and `release/2`, so at most one branch fits.
 */
export async function settleBranch(
  host: Host,
  given: RepoLocation,
): Promise<Pick<RepoState, 'location' | 'commit'>> {
  const start = given.branch ?? (await host.defaultBranch());
  const whole = `${start}/${given.folder}/`;
  const atStart = await host.head(start);
  if (atStart)
    return { location: { ...given, branch: start }, commit: atStart };

  const names = await host.branchNames(start);
  const branch = names.find((name) => whole.startsWith(`${name}/`));
  const commit = branch && (await host.head(branch));
  if (branch && commit) {
    const folder = whole.slice(branch.length + 1, -1);
    return { location: { ...given, branch, folder }, commit };
  }
  if (names.length === 0 && (await host.branchNames('')).length === 0)
    return { location: { ...given, branch: start } };
  throw new HostError(
    'BRANCH_NOT_FOUND',
    `${given.owner}/${given.repo} has no branch “${start}”. Choose a branch; a tag or a commit will not do.`,
  );
}
