import { isCode } from '../../../formats/input/code-names';
import { normalizePath } from '../../../model/data/file-paths';
import type { InputFile } from '../../../formats/input/input-file';
import { isWithin, isWorthLoading } from './folder-files';
import { HostError } from '../host-error';
import { isPlainPath, type RepoLocation } from '../location';
import type { ObjectStore } from './object-store';
import type { FileChange, TreeEntry } from '../host';
import type { ChangedFile, Revision } from '../repo-state';

function sameBytes(a: Uint8Array, b: Uint8Array | undefined): boolean {
  return a.length === b?.length && a.every((byte, index) => byte === b[index]);
}

export function sameFiles(a: InputFile[], b: InputFile[]): boolean {
  const others = new Map(b.map(({ path, bytes }) => [path, bytes]));
  return (
    a.length === others.size &&
    a.every(({ path, bytes }) => sameBytes(bytes, others.get(path)))
  );
}

/** What the files change in a revision. Nothing that was not loaded is replaced or deleted. */
export async function fileChanges(
  store: ObjectStore,
  { repo, folder }: RepoLocation,
  parent: Partial<Revision>,
  files: ChangedFile[],
): Promise<FileChange[]> {
  // The reader composes accents; the repository may store them apart.
  const loaded = new Map(
    parent.files?.map((file) => [normalizePath(file.path), file]),
  );
  const changes: FileChange[] = [];
  for (const file of files) {
    const { bytes, isRemoved } = file;
    const before = loaded.get(normalizePath(file.path));
    if (!isRemoved && sameBytes(bytes, before?.bytes)) continue;
    const path = (before ?? file).path.slice(repo.length + 1);
    const occupant = await occupantOf(store, parent.commit, path);
    if (isRemoved && !occupant) continue;

    const isTokenFile = !isCode(path) && isWorthLoading(folder, path);
    // A file that was only listed has content that a proposal has not seen.
    const wasRead = before && (before.bytes.length > 0 || isTokenFile);
    if (occupant && wasRead) {
      const { sha } = occupant;
      changes.push(
        isRemoved
          ? { action: 'delete', path, sha }
          : { action: 'update', path, sha, bytes },
      );
      continue;
    }
    if (occupant) throw badPath(`${occupant.path} is there and was not loaded`);
    if (!file.path.startsWith(`${repo}/`) || !isPlainPath(path) || !isTokenFile)
      throw badPath(`${file.path} would not be loaded as a token file`);
    changes.push({ action: 'create', path, bytes });
  }
  return changes;
}

/** What is at the path, or in the place of one of its folders. */
async function occupantOf(
  store: ObjectStore,
  commit: string | undefined,
  path: string,
): Promise<TreeEntry | undefined> {
  if (!commit) return undefined;
  const wanted = normalizePath(path);
  const leadsThere = (each: string): boolean =>
    isWithin(normalizePath(each), wanted);
  const found = (await store.entries(commit, leadsThere)).filter((entry) =>
    entry.type === 'tree'
      ? normalizePath(entry.path) === wanted
      : leadsThere(entry.path),
  );
  return found.find((entry) => entry.path === path) ?? found[0];
}

function badPath(why: string): HostError {
  return new HostError(
    'BAD_PATH',
    `${why}, so nothing was proposed. Choose another folder, or make this change in the repository.`,
  );
}
