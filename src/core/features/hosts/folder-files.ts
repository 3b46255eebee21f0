import { CONFIG_FILE } from '../../model/config/config';
import { reasonToPassOver } from '../../formats/input/passed-over';
import {
  baseName,
  normalizePath,
  relativePath,
  siblingPath,
} from '../../model/data/file-paths';
import { mayHoldTokens } from '../../formats/input/readable-files';
import type { InputFile } from '../../formats/input/input-file';
import { referencedFiles } from '../../formats/read/referenced-files';
import type { TreeEntry } from './answers';
import { GitHubError } from './github-error';
import type { RepoLocation } from './location';
import type { ObjectStore } from './object-store';

export type OnProgress = (done: number, total: number) => void;

/** GitHub counts many requests at once against its secondary rate limit. */
const AT_ONCE = 6;
const MAX_FILES = 2000;
const MAX_BYTES = 100_000_000;

/** Whether a path is the folder or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  return folder === '' || `${path}/`.startsWith(`${folder}/`);
}

/** Whether a file would be loaded with the folder, judging by its name. */
export function isWorthLoading(folder: string, path: string): boolean {
  const relative = relativePath(folder, path);
  if (baseName(path) === CONFIG_FILE) return isSearched(relative, '..');
  return mayHoldTokens(path) && !reasonToPassOver(relative);
}

function isSearched(...folder: string[]): boolean {
  return !reasonToPassOver(normalizePath([...folder, 'tokens.json'].join('/')));
}

/** Not a folder, symlink or submodule. */
function isFile(entry: TreeEntry): boolean {
  return entry.type === 'blob' && entry.mode !== '120000';
}

/** Loads one location's files, at any commit, with one count of progress. */
export class FolderFiles {
  private done = 0;
  private total = 0;

  constructor(
    private readonly store: ObjectStore,
    private readonly location: RepoLocation,
    private readonly onProgress?: OnProgress,
  ) {}

  /** Undefined if the commit has no such folder or file. */
  async at(commit: string): Promise<InputFile[] | undefined> {
    let wanted = await this.entriesInFolder(commit);
    if (!wanted) return undefined;

    const files: InputFile[] = [];
    const seen = new Set<string>();
    while (wanted.length > 0) {
      for (const { path } of wanted) seen.add(normalizePath(path));
      const loaded = await this.download(commit, wanted);
      files.push(...loaded);
      const named = loaded
        .flatMap((file) =>
          referencedFiles(file).map((name) => siblingPath(file.path, name)),
        )
        .filter((path) => !seen.has(path));
      // The reader reports a missing source, at the place that names it.
      wanted = await this.entriesNamed(commit, named);
    }
    return files
      .map(({ path, bytes }) => ({
        path: `${this.location.repo}/${path}`,
        bytes,
      }))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  private async entriesInFolder(
    commit: string,
  ): Promise<TreeEntry[] | undefined> {
    const folder = normalizePath(this.location.folder);
    const entries = await this.store.entries(commit, (each) => {
      const path = normalizePath(each);
      if (isWithin(path, folder)) return true;
      return isWithin(folder, path) && isSearched(relativePath(folder, path));
    });
    const inside = entries.filter(
      (entry) => isFile(entry) && isWithin(folder, normalizePath(entry.path)),
    );
    if (inside.length === 0) return undefined;
    return inside.filter((entry) => {
      const path = normalizePath(entry.path);
      return path === folder || isWorthLoading(folder, path);
    });
  }

  private async entriesNamed(
    commit: string,
    paths: string[],
  ): Promise<TreeEntry[]> {
    if (paths.length === 0) return [];
    const entries = await this.store.entries(commit, (folder) =>
      paths.some((path) => isWithin(normalizePath(folder), path)),
    );
    const named = new Set(paths);
    return entries.filter(
      (entry) => isFile(entry) && named.has(normalizePath(entry.path)),
    );
  }

  private async download(
    commit: string,
    entries: TreeEntry[],
  ): Promise<InputFile[]> {
    checkSize(entries);
    this.total += entries.length;
    this.onProgress?.(this.done, this.total);

    const files: InputFile[] = [];
    const queue = entries.values();
    let hasFailed = false;
    const work = async (): Promise<void> => {
      for (const entry of queue) {
        const bytes = await this.store.download(commit, entry);
        if (hasFailed) return;
        files.push({ path: entry.path, bytes });
        this.onProgress?.(++this.done, this.total);
      }
    };
    try {
      await Promise.all(Array.from({ length: AT_ONCE }, work));
    } catch (error) {
      hasFailed = true;
      throw error;
    }
    return files;
  }
}

function checkSize(entries: TreeEntry[]): void {
  const bytes = entries.reduce((sum, { size = 0 }) => sum + size, 0);
  if (entries.length <= MAX_FILES && bytes <= MAX_BYTES) return;
  throw new GitHubError(
    'TOO_LARGE',
    `That is too much to load (${entries.length} files, ${Math.ceil(bytes / 1e6)} MB). Choose the folder that holds the tokens.`,
  );
}
