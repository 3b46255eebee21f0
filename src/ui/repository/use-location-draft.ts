import { useEffect, useState } from 'preact/hooks';
import { parseAddress } from '../../core/features/hosts/address';
import type { RepoClient } from '../../core/features/hosts/client/repo-client';
import type { RepoLocation } from '../../core/features/hosts/location';
import {
  parseRepositoryUrl,
  repositoryUrl,
} from '../../core/features/hosts/repository-url';

interface Fields {
  url: string;
  /** Each is the URL's, until it is typed in. */
  branch?: string;
  folder?: string;
  token: string;
}

/** What a team's own server said about a URL. */
interface Answer {
  url: string;
  named?: RepoLocation;
  failure?: unknown;
}

export interface LocationDraft extends Required<Fields> {
  /** Undefined while the URL is not known to name a repository. */
  location?: RepoLocation;
  /** Why it does not. */
  failure?: unknown;
  edit(fields: Partial<Fields>): void;
  /** The location, without waiting for the typing to pause. */
  settle(): Promise<RepoLocation | undefined>;
}

const TYPING_PAUSE_MS = 300;

/** A location and its token as they are typed. A URL fills in the branch and folder that it names. */
export function useLocationDraft(
  hosts: RepoClient,
  initial?: RepoLocation,
): LocationDraft {
  const [fields, setFields] = useState<Fields>({
    url: initial ? repositoryUrl(initial) : '',
    branch: initial?.branch,
    folder: initial?.folder,
    token: '',
  });
  const [answer, setAnswer] = useState<Answer>();
  const [tokenOrigin, setTokenOrigin] = useState<string>();
  const { url } = fields;
  const current = answer?.url === url ? answer : undefined;
  const named = parseRepositoryUrl(url) ?? current?.named;

  async function ask(): Promise<Answer> {
    try {
      return { url, named: await hosts.locate(url) };
    } catch (failure) {
      return { url, failure };
    }
  }

  useEffect(() => {
    let isLatest = true;
    const timer = setTimeout(
      () => void ask().then((said) => isLatest && setAnswer(said)),
      TYPING_PAUSE_MS,
    );
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [url]);

  function completed(found: RepoLocation): RepoLocation {
    const { branch = found.branch ?? '', folder = found.folder } = fields;
    return {
      ...found,
      branch: branch.trim() || undefined,
      folder: folder.trim().replace(/^\/+|\/+$/g, ''),
    };
  }

  // A token that was pasted for one host must not follow the URL to another.
  const origin = parseAddress(url)?.origin;
  const isTokenForOther = tokenOrigin !== undefined && tokenOrigin !== origin;

  return {
    url,
    branch: fields.branch ?? named?.branch ?? '',
    folder: fields.folder ?? named?.folder ?? '',
    token: isTokenForOther ? '' : fields.token,
    location: named && completed(named),
    failure: current?.failure,
    edit(changed) {
      if (changed.token !== undefined) setTokenOrigin(originNamedBy(url));
      else if (fields.token) setTokenOrigin(tokenOrigin ?? (named && origin));
      const fromUrl = changed.url !== undefined && {
        branch: undefined,
        folder: undefined,
      };
      setFields((before) => ({ ...before, ...fromUrl, ...changed }));
    },
    async settle() {
      const said = named ? { url, named } : await ask();
      setAnswer(said);
      return said.named && completed(said.named);
    },
  };
}

/** Undefined while the URL is too short to name a repository. */
function originNamedBy(url: string): string | undefined {
  const address = parseAddress(url);
  return address && address.segments.length >= 2 ? address.origin : undefined;
}
