export interface Head {
  branch: string;
  commit: string;
}

export interface TreeEntry {
  path: string;
  mode: string;
  /** `blob`, `tree`, or `commit` for a submodule. */
  type: string;
  sha: string;
  size?: number;
}

/** A folder of a commit. The root has an empty path, and the commit's sha. */
export interface Folder {
  commit: string;
  path: string;
  sha: string;
}

/** By its path in the repository. `sha` is of the content that was loaded. */
export type FileChange =
  | { action: 'create'; path: string; bytes: Uint8Array }
  | { action: 'update'; path: string; bytes: Uint8Array; sha: string }
  | { action: 'delete'; path: string; sha: string };

export interface NewFile {
  path: string;
  bytes: Uint8Array;
}

export interface PullText {
  title: string;
  body: string;
}

export interface OpenPull {
  number: number;
  branch: string;
  text: PullText;
}

/**
 * What Lockstep needs of one repository on a git host. Nothing here can force
 * a branch. Whatever is the same on every host is in `client/`.
 */
export interface Host {
  /** The most characters in a pull request's title and body. */
  readonly limits: { title: number; body: number };

  defaultBranch(): Promise<string>;
  /** A branch's commit as it is now. Undefined if there is no such branch. */
  head(branch: string): Promise<string | undefined>;
  /** Those that start so. The list may be half a minute old. */
  branchNames(prefix: string): Promise<string[]>;
  /** With paths from the folder. Undefined if there are too many to list so. */
  list(folder: Folder, isRecursive: boolean): Promise<TreeEntry[] | undefined>;
  download(commit: string, entry: TreeEntry): Promise<Uint8Array>;
  /** The newest commit that both descend from. */
  mergeBase(base: string, head: string): Promise<string>;

  /** Starts the branch of an empty repository. It replaces no file. */
  firstCommit(branch: string, message: string, file: NewFile): Promise<void>;
  /** Refused if the branch exists. */
  createBranch(head: Head): Promise<void>;
  /** Refused as a whole if any of the files is no longer as it is at `parent`. */
  commit(parent: Head, message: string, changes: FileChange[]): Promise<void>;

  pullUrl(number: number): string;
  /** Not those from forks, where anyone can give a branch any name. */
  openPulls(base: string, branchPrefix: string): Promise<OpenPull[]>;
  /** Whether the branch has a pull request, be it open, merged or closed. */
  hasPull(base: string, branch: string): Promise<boolean>;
  openPull(base: string, branch: string, text: PullText): Promise<number>;
  editPull(number: number, text: PullText): Promise<{ isOpen: boolean }>;
  closePull(number: number): Promise<void>;
  /**
   * Merges the base into a pull request's branch, perhaps a moment after it
   * answers. False if the two conflict.
   */
  mergeIntoPull(pull: OpenPull & Head, base: Head): Promise<boolean>;
}
