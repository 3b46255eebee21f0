import type { RepoLocation } from '../../core/features/hosts/location';

export function repositoryName({ owner, repo }: RepoLocation): string {
  return `${owner}/${repo}`;
}

/** "acme/design · main · tokens". */
export function showLocation(location: RepoLocation): string {
  const { branch, folder } = location;
  return [repositoryName(location), branch, folder].filter(Boolean).join(' · ');
}
