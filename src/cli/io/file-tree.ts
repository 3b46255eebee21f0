import { createReadStream } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { LIMITS } from '../../core/model/data/limits';

export const SKIPPED_FOLDERS = ['node_modules', '.git'];

/** Where inputs are read from: the disk, or a git revision. Paths are absolute. */
export interface FileTree {
  /** The files under a folder, or a file itself. */
  filesAt(fileOrFolder: string): Promise<string[]>;
  read(file: string): Promise<Uint8Array>;
}

async function filesIn(folder: string): Promise<string[]> {
  const found: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const full = path.join(folder, entry.name);
    if (entry.isDirectory()) {
      if (!SKIPPED_FOLDERS.includes(entry.name))
        found.push(...(await filesIn(full)));
    } else if ((await stat(full).catch(() => undefined))?.isFile()) {
      found.push(full);
    }
  }
  return found;
}

/** One byte past the limit is enough for the reader to refuse a file. */
async function readUpToLimit(file: string): Promise<Uint8Array> {
  const end = /\.zip$/i.test(file) ? LIMITS.inputBytes : LIMITS.fileBytes;
  const { size } = await stat(file);
  return size > end ? buffer(createReadStream(file, { end })) : readFile(file);
}

export const DISK: FileTree = {
  filesAt: async (target) =>
    (await stat(target)).isDirectory() ? filesIn(target) : [target],
  read: readUpToLimit,
};
