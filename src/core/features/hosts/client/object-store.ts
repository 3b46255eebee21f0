import type { Folder, Host, TreeEntry } from '../host';
import { HostError } from '../host-error';

/** A repository's trees and blobs. They never change, so each is fetched once. */
export class ObjectStore {
  private readonly trees = new Map<string, Promise<TreeEntry[] | undefined>>();
  private readonly blobs = new Map<string, Promise<Uint8Array>>();
  private readonly mergeBases = new Map<string, Promise<string>>();

  constructor(private readonly host: Host) {}

  /** A commit's entries: at least those in the folders that are wanted. */
  entries(
    commit: string,
    isWanted: (folder: string) => boolean,
  ): Promise<TreeEntry[]> {
    return this.walk({ commit, path: '', sha: commit }, isWanted);
  }

  download(commit: string, entry: TreeEntry): Promise<Uint8Array> {
    return once(this.blobs, entry.sha, () => this.host.download(commit, entry));
  }

  mergeBase(base: string, head: string): Promise<string> {
    return once(this.mergeBases, `${base}:${head}`, () =>
      this.host.mergeBase(base, head),
    );
  }

  private async walk(
    folder: Folder,
    isWanted: (folder: string) => boolean,
  ): Promise<TreeEntry[]> {
    const whole = await this.list(folder, true);
    const listed = whole ?? (await this.list(folder, false));
    if (!listed) {
      throw new HostError(
        'TOO_LARGE',
        `There are too many files in /${folder.path} to list. Drop the token files instead.`,
      );
    }
    const prefix = folder.path && `${folder.path}/`;
    const own = listed.map((it) => ({ ...it, path: prefix + it.path }));
    if (whole) return own;

    const parts = [own];
    for (const { type, path, sha } of own) {
      if (type !== 'tree' || !isWanted(path)) continue;
      parts.push(await this.walk({ ...folder, path, sha }, isWanted));
    }
    return parts.flat();
  }

  private list(
    folder: Folder,
    isRecursive: boolean,
  ): Promise<TreeEntry[] | undefined> {
    return once(this.trees, `${folder.sha}:${isRecursive}`, () =>
      this.host.list(folder, isRecursive),
    );
  }
}

/** Shares a request that is under way, and forgets one that failed. */
function once<T>(
  known: Map<string, Promise<T>>,
  key: string,
  request: () => Promise<T>,
): Promise<T> {
  const pending =
    known.get(key) ??
    request().catch((error: unknown) => {
      known.delete(key);
      throw error;
    });
  known.set(key, pending);
  return pending;
}
