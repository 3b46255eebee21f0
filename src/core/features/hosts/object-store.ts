import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import {
  commitSchema,
  objectSchema,
  treeSchema,
  type Commit,
  type Tree,
  type TreeEntry,
} from './answers';
import { toBase64 } from './base64';
import type { Connection } from './connection';
import { GitHubError } from './github-error';

/** Git objects never change, so what is known by sha holds for good. */
export class ObjectCache {
  readonly commits = new Map<string, Promise<Commit>>();
  readonly trees = new Map<string, Promise<Tree>>();
  readonly blobs = new Map<string, Promise<Uint8Array>>();
  readonly uploads = new Map<string, Promise<string>>();
}

/** A repository's commits, trees and blobs, each transferred once. */
export class ObjectStore {
  constructor(
    private readonly connection: Connection,
    private readonly cache: ObjectCache,
  ) {}

  commit(sha: string): Promise<Commit> {
    return once(this.cache.commits, sha, () =>
      this.connection.get(`git/commits/${sha}`, commitSchema),
    );
  }

  /** A commit's entries: at least those in the folders that are wanted. */
  async entries(
    commit: string,
    isWanted: (folder: string) => boolean,
  ): Promise<TreeEntry[]> {
    const { tree } = await this.commit(commit);
    return this.walk(tree.sha, '', isWanted);
  }

  download(commit: string, entry: TreeEntry): Promise<Uint8Array> {
    return once(this.cache.blobs, entry.sha, () =>
      this.connection.download(commit, entry),
    );
  }

  /** Remembered, so that a proposal stopped by a rate limit gets further next time. */
  upload(bytes: Uint8Array): Promise<string> {
    const key = `${this.connection.name}:${bytesToHex(sha256(bytes))}`;
    return once(this.cache.uploads, key, async () => {
      const blob = { content: toBase64(bytes), encoding: 'base64' };
      const { sha } = await this.connection.write(
        'POST',
        'git/blobs',
        blob,
        objectSchema,
      );
      this.cache.blobs.set(sha, Promise.resolve(bytes));
      return sha;
    });
  }

  private async walk(
    sha: string,
    prefix: string,
    isWanted: (folder: string) => boolean,
  ): Promise<TreeEntry[]> {
    const whole = await this.tree(sha, true);
    const { tree, truncated } = whole.truncated
      ? await this.tree(sha, false)
      : whole;
    if (truncated) {
      throw new GitHubError(
        'TOO_LARGE',
        `GitHub cannot list all of /${prefix}. Drop the token files instead.`,
      );
    }
    const own = tree.map((entry) => ({ ...entry, path: prefix + entry.path }));
    if (!whole.truncated) return own;

    const parts = [own];
    for (const entry of own) {
      if (entry.type !== 'tree' || !isWanted(entry.path)) continue;
      parts.push(await this.walk(entry.sha, `${entry.path}/`, isWanted));
    }
    return parts.flat();
  }

  private tree(sha: string, isRecursive: boolean): Promise<Tree> {
    return once(this.cache.trees, `${sha}:${isRecursive}`, async () => {
      // Any value of `recursive` turns it on, even "false".
      const query = isRecursive ? { recursive: '1' } : undefined;
      const path = `git/trees/${sha}`;
      const tree = await this.connection.get(path, treeSchema, query);
      return tree.truncated ? { ...tree, tree: [] } : tree;
    });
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
