import type { RepoLocation } from '../../core/features/hosts/location';
import { repositoryName } from '../../core/features/hosts/repository-url';

/** "acme/design · main · tokens". */
export function showLocation(location: RepoLocation): string {
  const { branch, folder } = location;
  return [repositoryName(location), branch, folder].filter(Boolean).join(' · ');
}
