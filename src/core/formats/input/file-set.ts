import { commonFolder, relativePath } from '../../model/data/file-paths';
import type { TreeNode } from '../parse/tree';
import type { FileContents } from './file-contents';
import { reasonToPassOver } from './passed-over';

export interface FileUse {
  path: string;
  role: 'tokens' | 'manifest' | 'config' | 'ignored';
  /** Why the file is ignored. */
  reason?: string;
}

/** The files of one input, and what one reading makes of each. */
export class FileSet {
  readonly paths: readonly string[];
  private readonly uses = new Map<string, FileUse>();

  constructor(
    readonly contents: FileContents,
    /** The deepest folder that holds them all. */
    readonly folder = commonFolder(contents.paths),
  ) {
    this.paths = contents.paths;
  }

  /** The same files, for a reading on trial. */
  fork(): FileSet {
    return new FileSet(this.contents, this.folder);
  }

  has(path: string): boolean {
    return this.contents.has(path);
  }

  isPasted(path: string): boolean {
    return this.contents.isPasted(path);
  }

  /** Empty if the file is too large, which is reported if the file counts. */
  text(path: string): string {
    return this.contents.text(path);
  }

  /** Undefined if the file cannot be parsed, which is reported if the file counts. */
  tree(path: string): TreeNode | undefined {
    return this.contents.tree(path);
  }

  reasonToPassOver(path: string): string | undefined {
    return reasonToPassOver(relativePath(this.folder, path));
  }

  use(path: string, role: Exclude<FileUse['role'], 'ignored'>): void {
    if (!this.isUsed(path)) this.uses.set(path, { path, role });
  }

  /** Holds unless the file is used after all. */
  ignore(path: string, reason: string): void {
    if (!this.uses.has(path)) this.correctReason(path, reason);
  }

  /** Leaves a file out whatever was said of it before. */
  correctReason(path: string, reason: string): void {
    this.uses.set(path, { path, role: 'ignored', reason });
  }

  /** Whether no format has read the file or had a reason of its own to leave it. */
  isUnrecognised(path: string): boolean {
    return !this.uses.has(path);
  }

  isUsed(path: string): boolean {
    return (this.uses.get(path)?.role ?? 'ignored') !== 'ignored';
  }

  usedPaths(): string[] {
    return [...this.uses.keys()].filter((path) => this.isUsed(path)).sort();
  }

  hasManifest(): boolean {
    return [...this.uses.values()].some(({ role }) => role === 'manifest');
  }

  /** Takes over what a reading on trial made of the files. */
  adopt(trial: FileSet): void {
    for (const { path, role, reason = '' } of trial.uses.values()) {
      if (role === 'ignored') this.ignore(path, reason);
      else this.use(path, role);
    }
  }

  listUses(): FileUse[] {
    return this.paths.map(
      (path) =>
        this.uses.get(path) ?? {
          path,
          role: 'ignored',
          reason: this.reasonToPassOver(path) ?? this.whyUnread(path),
        },
    );
  }

  private whyUnread(path: string): string {
    const { contents } = this;
    if (!contents.wasOpened(path)) return 'Not a token file';
    if (contents.isTooLarge(path)) return 'Too large';
    return contents.isBroken(path) ? 'Cannot be parsed' : 'Holds no tokens';
  }
}
