import { useRef } from 'preact/hooks';
import { GitHubRepository } from '../../core/features/hosts/github-repository';
import type { Client } from '../../core/features/protocol/client';
import { useSetting } from '../sandbox/use-setting';

/** The way to GitHub. The saved token never leaves this hook but in a request. */
export interface Access {
  /** Undefined until the setting has been read. */
  hasToken?: boolean;
  /** With the saved token, unless given one to try. */
  github(token?: string): GitHubRepository;
  saveToken(token: string): void;
  forgetToken(): void;
}

const asText = (stored: unknown): string =>
  typeof stored === 'string' ? stored : '';

export function useAccess(client: Client): Access {
  const [saved, save] = useSetting(client, 'github-token', asText);
  // Kept while the token stays, because it remembers the files it has fetched.
  const kept = useRef<{ token?: string; github: GitHubRepository }>();

  function github(tried?: string): GitHubRepository {
    const token = tried || saved || undefined;
    if (!kept.current || kept.current.token !== token) {
      const fetch = window.fetch.bind(window);
      kept.current = { token, github: new GitHubRepository({ fetch, token }) };
    }
    return kept.current.github;
  }

  return {
    hasToken: saved === undefined ? undefined : saved !== '',
    github,
    saveToken: save,
    forgetToken() {
      kept.current = undefined;
      save('');
    },
  };
}
