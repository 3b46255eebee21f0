import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';

/** A file to commit, by its path in the repository. Without bytes, it is deleted. */
export interface FileChange {
  path: string;
  bytes?: Uint8Array;
  mode?: string;
}

export interface Entry {
  path: string;
  mode: string;
  sha: string;
}

const lines = (text: string) => text.split('\n').filter(Boolean);

/** A bare repository in a temporary folder, worked with plumbing commands. */
export class GitRepository {
  private readonly folder = mkdtempSync(join(tmpdir(), 'lockstep-github-'));

  constructor(readonly defaultBranch: string) {
    this.git(['init', '--bare', '--quiet', '--template=']);
  }

  bytes(args: string[], input?: string | Uint8Array) {
    const env = {
      PATH: process.env.PATH,
      GIT_DIR: this.folder,
      GIT_CONFIG_GLOBAL: devNull,
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_AUTHOR_NAME: 'Stand-in',
      GIT_AUTHOR_EMAIL: 'stand-in@example.invalid',
      GIT_COMMITTER_NAME: 'Stand-in',
      GIT_COMMITTER_EMAIL: 'stand-in@example.invalid',
    };
    const options = { env, input, cwd: this.folder, maxBuffer: 2 ** 28 };
    return execFileSync('git', args, { ...options, stdio: 'pipe' });
  }

  git(args: string[], input?: string | Uint8Array) {
    return this.bytes(args, input).toString().trim();
  }

  /** Each branch's head. */
  heads() {
    const format = '--format=%(refname:lstrip=2) %(objectname)';
    const refs = lines(this.git(['for-each-ref', format, 'refs/heads']));
    return new Map(refs.map((line) => line.split(' ') as [string, string]));
  }

  branches() {
    return [...this.heads().keys()];
  }

  /** Commits as a colleague would. A new branch starts from the default one. */
  commit(files: FileChange[], branch = this.defaultBranch) {
    const heads = this.heads();
    const parent = heads.get(branch) ?? heads.get(this.defaultBranch);
    const entries = files.map(({ path, bytes, mode = '100644' }) =>
      bytes
        ? { path, mode, sha: this.writeBlob(bytes) }
        : { path, mode: '0', sha: '0'.repeat(40) },
    );
    const tree = this.writeTree(parent, entries);
    const sha = this.writeCommit(tree, parent ? [parent] : [], 'Edit files');
    this.setBranch(branch, sha);
    return sha;
  }

  /** A file's text. Throws if there is no such file. */
  read(path: string, branch = this.defaultBranch) {
    return this.bytes(['cat-file', 'blob', `${branch}:${path}`]).toString();
  }

  /** The shas of a branch's commits, newest first. */
  log(branch = this.defaultBranch) {
    return lines(this.git(['rev-list', '--topo-order', branch, '--']));
  }

  /** The paths that a commit changes. */
  changedIn(sha: string) {
    const flags = ['-r', '-z', '--root', '--name-only', '--no-commit-id'];
    const paths = this.git(['diff-tree', ...flags, sha]);
    return paths.split('\0').filter(Boolean);
  }

  list(tree: string, recursive: boolean) {
    const flags = recursive ? ['-r', '-t'] : [];
    const rows = this.git(['ls-tree', '-z', '-l', ...flags, tree]).split('\0');
    return rows.filter(Boolean).map((row) => {
      const tab = row.indexOf('\t');
      const [mode, type, sha, size] = row.slice(0, tab).split(/ +/);
      const sized = type === 'blob' ? { size: Number(size) } : {};
      return { path: row.slice(tab + 1), mode, type, sha, ...sized };
    });
  }

  writeBlob(bytes: Uint8Array) {
    return this.git(['hash-object', '-w', '--stdin'], bytes);
  }

  writeTree(base: string | undefined, entries: Entry[]) {
    this.git(['read-tree', base ?? '--empty']);
    const rows = entries.map((it) => `${it.mode} ${it.sha}\t${it.path}\0`);
    this.git(['update-index', '-z', '--index-info'], rows.join(''));
    return this.git(['write-tree']);
  }

  writeCommit(tree: string, parents: string[], message: string) {
    const flags = parents.flatMap((parent) => ['-p', parent]);
    return this.git(['commit-tree', tree, ...flags], message);
  }

  setBranch(branch: string, sha: string) {
    this.git(['update-ref', `refs/heads/${branch}`, sha]);
  }

  deleteBranch(branch: string) {
    this.git(['update-ref', '-d', `refs/heads/${branch}`]);
  }

  /** Makes a merge commit, and throws on a conflict. Needs git 2.38. */
  merge(head: string, base: string) {
    const tree = this.git(['merge-tree', '--write-tree', base, head]);
    const sha = this.writeCommit(tree, [base, head], `Merge ${head}`);
    this.setBranch(base, sha);
    return sha;
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
