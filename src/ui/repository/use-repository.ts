import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { sameData } from '../../core/model/data/same-data';
import type { RepoLocation } from '../../core/features/hosts/location';
import type {
  Proposed,
  ProposedChange,
  RepoState,
} from '../../core/features/hosts/repo-state';
import { repositoryUrl } from '../../core/features/hosts/repository-url';
import { serverOf } from '../../core/features/hosts/server';
import type { Client } from '../../core/features/protocol/client';
import { messageOf } from '../../core/model/findings/method-error';
import type { Source } from '../loading/use-source';
import { useAccess, useHasToken, type Access } from './use-access';
import { useStoredLocation, type StoredLocation } from './use-stored-location';

interface Activity {
  /** Present during a load that the user waits for. */
  progress?: { done: number; total: number };
  /** Looking for new commits, behind what is shown. */
  refreshing?: boolean;
  /** Why the last load failed. */
  error?: string;
  /** Loaded, and not yet handed to the source. */
  arrived?: { repo: RepoState; brand?: string };
}

export interface Repository extends Omit<Activity, 'arrived'> {
  /** Whether the stored location has been read. */
  known: boolean;
  location?: StoredLocation;
  warning?: string;
  access: Access;
  /** Whether a token is saved for the location's host. */
  hasToken: boolean;
  /** Loads a location. If that works, it and the token are remembered. */
  connect(location: RepoLocation, token?: string): Promise<boolean>;
  /** Loads the remembered location. */
  open(): void;
  /** Does nothing unless the loaded tokens are the repository's. */
  refresh(): Promise<void>;
  /** Fails with a `HostError`. Refresh afterwards, and after `MOVED`. */
  propose(repo: RepoState, change: ProposedChange): Promise<Proposed>;
  /** Merges the base into a proposal that is behind, or fails with `CANNOT_CATCH_UP`. Refresh afterwards. */
  catchUp(repo: RepoState): Promise<void>;
  rememberBrand(brand: string | undefined): void;
  cancel(): void;
  disconnect(): void;
}

/** GitHub allows only 60 requests an hour without a token. */
const REFRESH_AFTER_MS = 60_000;

/** The repository of this file, whose files become the tabs' shared source. */
export function useRepository(
  client: Client,
  source: Source,
  writing: boolean,
): Repository {
  const access = useAccess(client);
  const [stored, store] = useStoredLocation(client);
  const [{ arrived, ...activity }, setActivity] = useState<Activity>({});
  const latest = useRef(0);
  const askedAt = useRef(0);
  const { loaded } = source;
  const location = stored?.location;
  const shown = loaded?.repo?.location ?? location;
  const hasToken = useHasToken(access, shown && serverOf(shown));

  async function load(
    { brand, ...from }: StoredLocation,
    { quiet, token }: { quiet?: boolean; token?: string } = {},
  ): Promise<RepoState | undefined> {
    const id = ++latest.current;
    const report = (next: Activity): void => {
      if (id === latest.current) setActivity(next);
    };
    const onProgress = (done: number, total: number): void =>
      report(quiet ? { refreshing: true } : { progress: { done, total } });
    askedAt.current = Date.now();
    onProgress(0, 0);
    try {
      const repo = await access.hosts.load(from, onProgress, token);
      report({ arrived: { repo, brand } });
      return id === latest.current ? repo : undefined;
    } catch (error) {
      report({ error: messageOf(error) });
      // Other files may still be on their way, and report their progress.
      if (id === latest.current) latest.current++;
      return undefined;
    }
  }

  function cancel(): void {
    latest.current++;
    setActivity({});
  }

  async function refresh(): Promise<void> {
    if (!loaded?.repo || source.status !== 'ready' || activity.progress) return;
    const { brand } = loaded.reading;
    await load({ ...loaded.repo.location, brand }, { quiet: true });
  }

  async function connect(to: RepoLocation, token?: string): Promise<boolean> {
    const same =
      location &&
      repositoryUrl(location) === repositoryUrl(to) &&
      location.folder === to.folder;
    const brand = same ? location.brand : undefined;
    const repo = await load({ ...to, brand }, { token });
    if (!repo) return false;
    if (token) access.saveToken(serverOf(repo.location), token);
    store({ ...repo.location, ...(brand && { brand }) });
    return true;
  }

  // Files or a brand that the user chose meanwhile win over a load in flight.
  useLayoutEffect(() => {
    if (source.status === 'reading') cancel();
  }, [source.status]);

  // The tokens must not change under a write.
  useLayoutEffect(() => {
    if (!arrived || writing) return;
    setActivity({});
    const { repo, brand } = arrived;
    if (sameFiles(loaded?.repo, repo)) source.updateRepo(repo);
    else source.load(repo.files, { repo, brand });
  });

  useLayoutEffect(() => {
    const onFocus = (): void => {
      if (Date.now() - askedAt.current >= REFRESH_AFTER_MS) void refresh();
    };
    window.addEventListener('focus', onFocus);
    return () => window.removeEventListener('focus', onFocus);
  });

  return {
    ...activity,
    ...stored,
    known: stored !== undefined,
    access,
    hasToken: !!hasToken,
    propose: (repo, change) => access.hosts.propose(repo, change),
    catchUp: (repo) => access.hosts.catchUp(repo),
    connect,
    refresh,
    cancel,
    open() {
      if (location) void load(location);
    },
    rememberBrand(brand) {
      if (loaded?.repo && location && brand) store({ ...location, brand });
    },
    disconnect() {
      cancel();
      store(undefined);
      if (loaded?.repo) source.clear();
    },
  };
}

function sameFiles(before: RepoState | undefined, now: RepoState): boolean {
  return (
    before?.commit === now.commit && sameData(before?.location, now.location)
  );
}
