import type { RepoLocation } from './location';
import { serverOf, type Server } from './server';

/** The least that a token needs, in the words of each host's form. */
export const SCOPES: Record<Server['kind'], { read: string; write: string }> = {
  github: {
    read: 'read access to Contents and Pull requests',
    write: 'write access to Contents and Pull requests',
  },
  gitlab: { read: 'the scope “read_api”', write: 'the scope “api”' },
  gitea: {
    read: 'read access under “repository”',
    write: 'read and write access under “repository”',
  },
};

/** The page that makes a token, filled in as far as the host allows. */
export function newTokenUrl(location: RepoLocation): string {
  const { kind, url } = serverOf(location);
  switch (kind) {
    case 'github':
      return `${url}/settings/personal-access-tokens/new?name=Lockstep&target_name=${location.owner}&contents=write&pull_requests=write`;
    case 'gitlab':
      return `${url}/-/user_settings/personal_access_tokens?name=Lockstep&scopes=api`;
    case 'gitea':
      return `${url}/user/settings/applications`;
  }
}
