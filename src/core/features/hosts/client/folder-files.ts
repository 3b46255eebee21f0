import { CONFIG_FILE } from '../../../model/config/config';
import { reasonToPassOver } from '../../../formats/input/passed-over';
import {
  baseName,
  isInside,
  normalizePath,
  relativePath,
  siblingPath,
} from '../../../model/data/file-paths';
import { MOST_OTHER_CODE, otherCode } from '../../../formats/input/other-code';
import { mayHoldTokens } from '../../../formats/input/readable-files';
import type { InputFile } from '../../../formats/input/input-file';
import { referencedFiles } from '../../../formats/read/referenced-files';
import { codeNamedBy, importedFiles } from '../../../formats/read/wanted-code';
import { isCode } from '../../../formats/input/code-names';
import type { TreeEntry } from '../host';
import { HostError } from '../host-error';
import type { RepoLocation } from '../location';
import type { ObjectStore } from './object-store';

export type OnProgress = (done: number, total: number) => void;

/** Hosts count many requests at once against their rate limits. */
const AT_ONCE = 6;
const MAX_FILES = 2000;
const MAX_BYTES = 100_000_000;
/** More files of code than this are an application's, not its tokens. */
const MAX_CODE_FILES = 300;

/** Whether a path is the folder or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || isInside(folder, path);
}

function inFolder(folder: string, path: string): string {
  return `${baseName(folder) || 'root'}/${relativePath(folder, path)}`;
}

/** Whether a file would be loaded with the folder, judging by its name. */
export function isWorthLoading(folder: string, path: string): boolean {
  const relative = relativePath(folder, path);
  if (baseName(path) === CONFIG_FILE) return isSearched(relative, '..');
  return mayHoldTokens(inFolder(folder, path)) && !reasonToPassOver(relative);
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
    const folder = normalizePath(this.location.folder);
    const inside = await this.entriesInFolder(commit, folder);
    if (inside.length === 0) return undefined;
    const listed = inside.map(({ path }) => normalizePath(path));
    const isAlone = listed[0] === folder;
    const other = new Set(
      otherCode(listed.map((path) => inFolder(folder, path))),
    );
    const isOther = (path: string): boolean =>
      other.has(inFolder(folder, path));
    const guesses = other.size <= MOST_OTHER_CODE;
    let wanted = inside.filter((entry) => {
      const path = normalizePath(entry.path);
      return (
        isAlone || isWorthLoading(folder, path) || (guesses && isOther(path))
      );
    });

    const files: InputFile[] = [];
    const seen = new Set<string>();
    let room = MAX_CODE_FILES;
    while (wanted.length > 0) {
      for (const { path } of wanted) seen.add(normalizePath(path));
      const code = wanted.filter(({ path }) => isCode(path));
      const fits =
        code.length <= room && isWithinLimits(wanted.length, bytesIn(wanted));
      if (fits) room -= code.length;
      // Code never keeps the rest from loading. The reader names what is listed and empty.
      else
        for (const { path } of code)
          files.push({ path, bytes: new Uint8Array() });
      const loaded = await this.download(
        commit,
        wanted.filter(({ path }) => fits || !isCode(path)),
      );
      files.push(...loaded);
      const named = loaded
        .flatMap((file) => {
          const from = (name: string): string => siblingPath(file.path, name);
          return [
            ...referencedFiles(file).map(from),
            ...importedFiles(file)
              .map(from)
              .filter((path) => isAlone || isWithin(folder, path)),
            ...codeNamedBy(file, listed),
          ];
        })
        .filter((path) => !seen.has(path));
      // The reader reports a missing source, at the place that names it.
      wanted = await this.entriesNamed(commit, named);
    }
    // The reader tells sources apart by where the packages lie, and counts the other code.
    for (const path of listed)
      if (
        !seen.has(path) &&
        (isOther(path) || baseName(path) === 'package.json')
      )
        files.push({ path, bytes: new Uint8Array() });
    return files
      .map(({ path, bytes }) => ({
        path: `${this.location.repo}/${path}`,
        bytes,
      }))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  private async entriesInFolder(
    commit: string,
    folder: string,
  ): Promise<TreeEntry[]> {
    const entries = await this.store.entries(commit, (each) => {
      const path = normalizePath(each);
      if (isWithin(path, folder)) return true;
      return isWithin(folder, path) && isSearched(relativePath(folder, path));
    });
    return entries.filter(
      (entry) => isFile(entry) && isWithin(folder, normalizePath(entry.path)),
    );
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
    checkSize(entries.length, bytesIn(entries));
    this.total += entries.length;
    this.onProgress?.(this.done, this.total);

    const files: InputFile[] = [];
    const queue = entries.values();
    let hasFailed = false;
    let received = 0;
    const work = async (): Promise<void> => {
      for (const entry of queue) {
        const bytes = await this.store.download(commit, entry);
        if (hasFailed) return;
        // GitLab lists no sizes.
        checkSize(entries.length, (received += bytes.length));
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

function bytesIn(entries: TreeEntry[]): number {
  return entries.reduce((sum, { size = 0 }) => sum + size, 0);
}

function isWithinLimits(count: number, bytes: number): boolean {
  return count <= MAX_FILES && bytes <= MAX_BYTES;
}

function checkSize(count: number, bytes: number): void {
  if (isWithinLimits(count, bytes)) return;
  throw new HostError(
    'TOO_LARGE',
    `That is too much to load (${count} files, ${Math.ceil(bytes / 1e6)} MB). Choose the folder that holds the tokens.`,
  );
}
