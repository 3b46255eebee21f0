import { isCode } from '../../formats/input/code-names';
import { normalizePath } from '../../model/data/file-paths';
import type { InputFile } from '../../formats/input/input-file';
import { isWithin, isWorthLoading } from './folder-files';
import { GitHubError } from './github-error';
import { isPlainPath, type RepoLocation } from './location';
import type { ObjectStore } from './object-store';
import type { Revision } from './repo-state';

/** A file to write, by its path in the repository. */
export interface TreeChange extends InputFile {
  mode: string;
}

export function sameBytes(a: Uint8Array, b: Uint8Array | undefined): boolean {
  return a.length === b?.length && a.every((byte, index) => byte === b[index]);
}

/** What the files change in a revision. Nothing that was not loaded is replaced. */
export async function treeChanges(
  store: ObjectStore,
  { repo, folder }: RepoLocation,
  parent: Revision,
  files: InputFile[],
): Promise<TreeChange[]> {
  // The reader composes accents; the repository may store them apart.
  const loaded = new Map(
    parent.files.map((file) => [normalizePath(file.path), file]),
  );
  const changes: TreeChange[] = [];
  for (const file of files) {
    const before = loaded.get(normalizePath(file.path));
    if (sameBytes(file.bytes, before?.bytes)) continue;
    const path = (before ?? file).path.slice(repo.length + 1);
    const leadsToFile = (each: string): boolean => isWithin(each, path);
    const entries = await store.entries(parent.commit, leadsToFile);
    const occupant = entries.find((entry) =>
      entry.type === 'tree' ? entry.path === path : leadsToFile(entry.path),
    );
    const isFree =
      !occupant &&
      file.path.startsWith(`${repo}/`) &&
      isPlainPath(path) &&
      !isCode(path) &&
      isWorthLoading(folder, path);
    // A file that was only listed has content that a proposal has not seen.
    const isOnlyListed =
      before?.bytes.length === 0 &&
      (isCode(path) || !isWorthLoading(folder, path));
    if (before ? isOnlyListed : !isFree) {
      throw new GitHubError(
        'BAD_PATH',
        `${file.path} is not one of the token files, so nothing was proposed. Make this change in the repository.`,
      );
    }
    changes.push({ path, mode: occupant?.mode ?? '100644', bytes: file.bytes });
  }
  return changes;
}
