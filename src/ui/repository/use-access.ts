import { useRef } from 'preact/hooks';
import { RepoClient } from '../../core/features/hosts/client/repo-client';
import type { Client } from '../../core/features/protocol/client';
import { useSetting } from '../sandbox/use-setting';

/** The way to GitHub. The saved token never leaves this hook but in a request. */
export interface Access {
  /** Undefined until the setting has been read. */
  hasToken?: boolean;
  /** With the saved token, unless given one to try. */
  github(token?: string): RepoClient;
  saveToken(token: string): void;
  forgetToken(): void;
}

const asText = (stored: unknown): string =>
  typeof stored === 'string' ? stored : '';

export function useAccess(client: Client): Access {
  const [saved, save] = useSetting(client, 'github-token', asText);
  // Kept while the token stays, because it remembers the files it has fetched.
  const kept = useRef<{ token?: string; github: RepoClient }>();

  function github(tried?: string): RepoClient {
    const token = tried || saved || undefined;
    if (!kept.current || kept.current.token !== token) {
      const fetch = window.fetch.bind(window);
      kept.current = {
        token,
        github: new RepoClient({ fetch, tokenFor: () => token }),
      };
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
