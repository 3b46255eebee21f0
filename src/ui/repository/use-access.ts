import { useEffect, useState } from 'preact/hooks';
import { OWN_HOSTS_GLOBAL } from '../../core/features/hosts/allowed-hosts';
import { RepoClient } from '../../core/features/hosts/client/repo-client';
import { GITHUB, type Server } from '../../core/features/hosts/server';
import type { Client } from '../../core/features/protocol/client';

/** The way to the hosts. A saved token never leaves here but in a request to its own. */
export interface Access {
  hosts: RepoClient;
  hasToken(server: Server): Promise<boolean>;
  /** An empty one forgets the token. */
  saveToken(server: Server, token: string): void;
}

/** The whole address counts, since two servers may share a host name. */
function settingFor({ kind, url }: Server): string {
  const isGitHub = kind === GITHUB.kind && url === GITHUB.url;
  return isGitHub ? 'github-token' : `${kind}-token:${url}`;
}

function createAccess(client: Client, onChange: () => void): Access {
  // Storage that fails only costs the memory of a token, so it is not reported.
  const tokens = new Map<string, Promise<string>>();
  function tokenFor(server: Server): Promise<string> {
    const key = settingFor(server);
    const token =
      tokens.get(key) ??
      client.call('get_setting', { key }).then(
        ({ value }) => (typeof value === 'string' ? value : ''),
        () => '',
      );
    tokens.set(key, token);
    return token;
  }

  const ownHosts = Reflect.get(window, OWN_HOSTS_GLOBAL) as
    string[] | undefined;
  const fetch = window.fetch.bind(window);
  return {
    hosts: new RepoClient({ fetch, tokenFor, ownHosts }),
    hasToken: async (server) => (await tokenFor(server)) !== '',
    saveToken(server, token) {
      const key = settingFor(server);
      tokens.set(key, Promise.resolve(token));
      const value = token || undefined;
      client.call('set_setting', { key, value }).catch(() => undefined);
      onChange();
    },
  };
}

/** Another object after each change of a token, with the same `hosts`. */
export function useAccess(client: Client): Access {
  const [access, setAccess] = useState((): Access =>
    createAccess(client, () => setAccess((before) => ({ ...before }))),
  );
  return access;
}

/** Undefined until it is known. */
export function useHasToken(
  access: Access,
  server: Server | undefined,
): boolean | undefined {
  const key = server && settingFor(server);
  const [known, setKnown] = useState<{ key?: string; hasToken?: boolean }>({});
  useEffect(() => {
    if (!server) return;
    void access
      .hasToken(server)
      .then((hasToken) => setKnown({ key, hasToken }));
  }, [access, key]);
  return known.key === key ? known.hasToken : undefined;
}
