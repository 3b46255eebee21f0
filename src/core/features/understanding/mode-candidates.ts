import type { Reading } from '../../formats/read/read-tokens';
import { mayHoldTokens } from '../../formats/input/readable-files';
import { isPlain } from '../../formats/modes/fold-groups';
import { reasonToPassOver } from '../../formats/input/passed-over';
import {
  baseName,
  commonFolder,
  folderOf,
  relativePath,
} from '../../model/data/file-paths';
import { uniqueNames } from '../../model/data/unique-names';
import { folderGlob } from './corrections';
import { inputPaths } from './kept-settings';

/** A file, folder or group that a user may make a mode of. */
export interface ModeCandidate {
  /** For people. */
  label: string;
  /** As the setting lists it. */
  feed: string;
  /** What a mode's name is taken from. */
  name: string;
}

function foldersAbove(paths: readonly string[]): string[] {
  const folders = new Set<string>();
  for (const path of paths) {
    for (let up = folderOf(path); up && !folders.has(up); up = folderOf(up))
      folders.add(up);
  }
  return [...folders].sort();
}

/** The input's folders that have a file which may hold tokens. */
export function readableFolders(reading: Reading): string[] {
  return foldersAbove(
    inputPaths(reading).filter(
      (path) => mayHoldTokens(path) && !reasonToPassOver(path),
    ),
  );
}

/** The token files that are read, and the folders that hold some of them. */
export function fileCandidates({
  files,
  understanding,
}: Reading): ModeCandidate[] {
  const paths = files.flatMap(({ path, role }) =>
    role === 'tokens' ? relativePath(understanding.root, path) : [],
  );
  const common = commonFolder(paths);
  const folders = foldersAbove(paths)
    .filter((folder) => folder.length > common.length)
    .map((folder) => ({
      label: `${relativePath(common, folder)}/`,
      feed: folderGlob(folder),
      name: baseName(folder),
    }));
  const single = paths.map((path) => ({
    label: relativePath(common, path),
    feed: path,
    name: relativePath(common, path).replace(/(\.tokens)?\.[^./]+$/, ''),
  }));
  return [...folders, ...single].sort((a, b) => (a.label < b.label ? -1 : 1));
}

/** By the path of the group that holds them, groups of which there are at least two. */
export function groupCandidates({
  tokens,
}: Reading): Map<string, ModeCandidate[]> {
  const children = new Map<string, Set<string>>();
  for (const { segments } of [...tokens.tokens.values()].filter(isPlain)) {
    for (const [depth, name] of segments.slice(0, -1).entries()) {
      const parent = segments.slice(0, depth).join('.');
      children.set(parent, (children.get(parent) ?? new Set()).add(name));
    }
  }
  return new Map(
    [...children]
      .filter(([, names]) => names.size > 1)
      .map(([parent, names]) => [
        parent,
        Array.from(names, (name) => ({
          label: name,
          feed: parent ? `${parent}.${name}` : name,
          name,
        })),
      ]),
  );
}

/** For each name, the words that the others lack: `sun` and `sea` for `theme.sun` and `theme.sea`. */
export function modeNamesFor(names: readonly string[]): string[] {
  const words = names.map((name) => name.split(/[\s/._-]+/).filter(Boolean));
  const unique = uniqueNames(' ');
  return words.map((own) => {
    const apart = own.filter(
      (word) => !words.every((other) => other.includes(word)),
    );
    const fallback = names.length > 1 ? 'default' : own.join(' ');
    return unique([...new Set(apart)].join(' ') || fallback);
  });
}
