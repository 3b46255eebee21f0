import { useState } from 'preact/hooks';
import {
  parseRepositoryUrl,
  type RepoLocation,
} from '../../core/features/hosts/location';
import { repositoryName } from './show-location';

interface Fields {
  url: string;
  branch: string;
  folder: string;
}

export interface LocationDraft extends Fields {
  /** Undefined while the URL names no repository. */
  location?: RepoLocation;
  edit(fields: Partial<Fields>): void;
}

/** A location as it is typed. A URL fills in the branch and folder that it names. */
export function useLocationDraft(initial?: RepoLocation): LocationDraft {
  const [fields, setFields] = useState<Fields>({
    url: initial ? `https://github.com/${repositoryName(initial)}` : '',
    branch: initial?.branch ?? '',
    folder: initial?.folder ?? '',
  });

  function edit(changed: Partial<Fields>): void {
    const named = parseRepositoryUrl(changed.url ?? '');
    const filled = named && {
      branch: named.branch ?? '',
      folder: named.folder,
    };
    setFields((before) => ({ ...before, ...filled, ...changed }));
  }

  const named = parseRepositoryUrl(fields.url);
  const location = named && {
    owner: named.owner,
    repo: named.repo,
    branch: fields.branch.trim() || undefined,
    folder: fields.folder.trim().replace(/^\/+|\/+$/g, ''),
  };
  return { ...fields, location, edit };
}
