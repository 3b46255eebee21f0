import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A file to commit, by its path in the repository. Without bytes, it is deleted. */
export interface FileChange {
  path: string;
  bytes?: Uint8Array;
  mode?: string;
}

interface Entry {
  mode: string;
  sha: string;
}

/** Every file below a folder, by its path from there. */
type Tree = Map<string, Entry>;

const TYPES: Record<string, string> = { '040000': 'tree', '160000': 'commit' };

const hash = (content: string | Uint8Array) =>
  createHash('sha1').update(content).digest('hex');

/** Git's objects and branches, in memory. Unknown names throw. */
export class GitRepository {
  private readonly refs = new Map<string, string>();
  private readonly blobs = new Map<string, Buffer>();
  private readonly trees = new Map<string, Tree>();
  /** Oldest first. */
  private readonly commits = new Map<string, string[]>();

  constructor(readonly defaultBranch: string) {}

  /** Each branch's head, by name. */
  heads() {
    return new Map([...this.refs].sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  branches() {
    return [...this.heads().keys()];
  }

  /** Commits as a colleague would. A new branch starts from the default one. */
  commit(files: FileChange[], branch = this.defaultBranch) {
    const parent = this.refs.get(branch) ?? this.refs.get(this.defaultBranch);
    const tree: Tree = new Map(parent ? this.treeOf(parent) : []);
    for (const { path, bytes, mode = '100644' } of files) {
      if (bytes) tree.set(path, { mode, sha: this.writeBlob(bytes) });
      else tree.delete(path);
    }
    return this.writeCommit(branch, tree, parent ? [parent] : []);
  }

  entry(path: string, revision: string) {
    return this.refs.size > 0 ? this.treeOf(revision).get(path) : undefined;
  }

  blob(sha: string | undefined) {
    const bytes = this.blobs.get(sha ?? '');
    if (!bytes) throw new Error('There is no such file.');
    return bytes;
  }

  /** A file's text. */
  read(path: string, branch = this.defaultBranch) {
    return this.blob(this.entry(path, branch)?.sha).toString();
  }

  parents(revision: string) {
    const parents = this.commits.get(this.refs.get(revision) ?? revision);
    if (!parents) throw new Error(`There is no commit ${revision}.`);
    return parents;
  }

  /** The shas of a branch's commits, newest first. */
  log(branch = this.defaultBranch) {
    const reached = new Set([this.refs.get(branch) ?? branch]);
    for (const sha of reached)
      for (const parent of this.parents(sha)) reached.add(parent);
    return [...this.commits.keys()].filter((sha) => reached.has(sha)).reverse();
  }

  mergeBase(a: string, b: string) {
    const others = this.log(b);
    return this.log(a).find((sha) => others.includes(sha))!;
  }

  /** The paths that a commit changes. */
  changedIn(revision: string) {
    const [parent] = this.parents(revision);
    const before: Tree = parent ? this.treeOf(parent) : new Map();
    const after = this.treeOf(revision);
    return [...new Set([...before.keys(), ...after.keys()])]
      .filter((path) => before.get(path)?.sha !== after.get(path)?.sha)
      .sort();
  }

  list(revision: string, recursive: boolean) {
    return this.rows(this.treeOf(revision), recursive, '');
  }

  setBranch(branch: string, revision: string) {
    this.refs.set(branch, this.log(revision)[0]!);
  }

  deleteBranch(branch: string) {
    this.refs.delete(branch);
  }

  conflicts(head: string, base: string) {
    return !this.mergedTree(head, base);
  }

  /** Makes a merge commit on `base`, and throws on a conflict. */
  merge(head: string, base: string) {
    const tree = this.mergedTree(head, base);
    if (!tree) throw new Error(`${head} conflicts with ${base}.`);
    return this.writeCommit(base, tree, [
      this.log(base)[0]!,
      this.log(head)[0]!,
    ]);
  }

  private mergedTree(head: string, base: string) {
    const sides = [base, this.mergeBase(head, base), head].map((it) =>
      this.treeOf(it),
    );
    const merged: Tree = new Map();
    for (const path of new Set(sides.flatMap((side) => [...side.keys()]))) {
      const [ours, shared, theirs] = sides.map((side) => side.get(path));
      let entry = ours?.sha === shared?.sha ? theirs : ours;
      if (new Set([ours?.sha, shared?.sha, theirs?.sha]).size === 3) {
        if (!ours || !shared || !theirs) return undefined;
        const bytes = mergeLines(
          [ours, shared, theirs].map(({ sha }) => this.blob(sha)),
        );
        if (!bytes) return undefined;
        entry = { ...ours, sha: this.writeBlob(bytes) };
      }
      if (entry) merged.set(path, entry);
    }
    return merged;
  }

  private rows(
    tree: Tree,
    recursive: boolean,
    prefix: string,
  ): (Entry & { path: string; type: string; size?: number })[] {
    const folders = new Map<string, Tree>();
    const rows = [];
    for (const [path, entry] of tree) {
      const [name = '', ...rest] = path.split('/');
      const type = TYPES[entry.mode] ?? 'blob';
      const size = type === 'blob' ? this.blob(entry.sha).length : undefined;
      if (rest.length === 0)
        rows.push({ path: prefix + name, type, size, ...entry });
      else
        folders.set(
          name,
          (folders.get(name) ?? new Map()).set(rest.join('/'), entry),
        );
    }
    for (const [name, inside] of folders) {
      const sha = hash(JSON.stringify([...inside].sort()));
      this.trees.set(sha, inside);
      rows.push({ path: prefix + name, type: 'tree', mode: '040000', sha });
      if (recursive) rows.push(...this.rows(inside, true, `${prefix}${name}/`));
    }
    return rows.sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  private treeOf(revision: string) {
    const tree = this.trees.get(this.refs.get(revision) ?? revision);
    if (!tree) throw new Error(`There is no tree ${revision}.`);
    return tree;
  }

  private writeBlob(bytes: Uint8Array) {
    const sha = hash(bytes);
    this.blobs.set(sha, Buffer.from(bytes));
    return sha;
  }

  private writeCommit(branch: string, tree: Tree, parents: string[]) {
    const sha = hash(JSON.stringify([this.commits.size, parents, [...tree]]));
    this.commits.set(sha, parents);
    this.trees.set(sha, tree);
    this.refs.set(branch, sha);
    return sha;
  }
}

/** Git's own verdict on ours, the shared version and theirs. Undefined for a conflict. */
function mergeLines(versions: Buffer[]) {
  const cwd = mkdtempSync(join(tmpdir(), 'lockstep-merge-'));
  versions.forEach((bytes, index) =>
    writeFileSync(join(cwd, `${index}`), bytes),
  );
  const { status, stdout, error } = spawnSync(
    'git',
    ['merge-file', '-p', '0', '1', '2'],
    { cwd },
  );
  rmSync(cwd, { recursive: true });
  if (error) throw error;
  return status === 0 ? stdout : undefined;
}
