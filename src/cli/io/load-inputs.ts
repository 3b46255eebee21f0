import path from 'node:path';
import { CONFIG_FILE } from '../../core/model/config/config';
import { shortHash } from '../../core/model/data/short-hash';
import type { Finding } from '../../core/model/findings/finding';
import {
  MOST_OTHER_CODE,
  otherCode,
} from '../../core/formats/input/other-code';
import { mayHoldTokens } from '../../core/formats/input/readable-files';
import type { InputFile } from '../../core/formats/input/input-file';
import { readTokens, type Reading } from '../../core/formats/read/read-tokens';
import { referencedFiles } from '../../core/formats/read/referenced-files';
import {
  codeNamedBy,
  importedFiles,
} from '../../core/formats/read/wanted-code';
import type { ReadOptions } from '../../core/formats/read/select-files';
import { attempt } from './bad-call';
import { DISK, type FileTree } from './file-tree';

export interface LoadedInputs {
  /** With paths as the panel would get them from a drop. */
  files: InputFile[];
  /** The folder that those paths are relative to. */
  base: string;
  /** Files were named one by one, and their config was found beside them. */
  picked: boolean;
  /** Stands for the paths that were given, without telling them. */
  location: string;
}

function commonParent(paths: readonly string[]): string {
  let parent = path.dirname(paths[0] ?? '.');
  const isOutside = (each: string): boolean =>
    path.relative(parent, each).split(path.sep)[0] === '..';
  while (paths.some(isOutside) && parent !== path.dirname(parent)) {
    parent = path.dirname(parent);
  }
  return parent;
}

function forwardSlashes(file: string): string {
  return file.split(path.sep).join('/');
}

/** Reads the listed code that configs name and token files import. A file that was given alone may import any other. */
async function loadCode(
  contents: Map<string, Uint8Array>,
  unread: Set<string>,
  loose: readonly string[],
  tree: FileTree,
): Promise<void> {
  const listed = [...unread].map(forwardSlashes);
  const alone = new Set(loose);
  const queue = [...contents].filter(([file]) => !unread.has(file));
  for (const [file, bytes] of queue) {
    const input = { path: forwardSlashes(file), bytes };
    for (const name of [
      ...importedFiles(input),
      ...codeNamedBy(input, listed),
    ]) {
      const wanted = path.resolve(path.dirname(file), name);
      const isNew = alone.has(file) && !contents.has(wanted);
      if (!unread.delete(wanted) && !isNew) continue;
      const loaded = await tree.read(wanted).catch(() => undefined);
      if (!loaded) continue;
      if (isNew) alone.add(wanted);
      contents.set(wanted, loaded);
      queue.push([wanted, loaded]);
    }
  }
}

/** Loads files, folders and zips, what a resolver among them names, and the config beside them. */
export async function loadInputs(
  inputs: readonly string[],
  tree: FileTree = DISK,
): Promise<LoadedInputs> {
  const contents = new Map<string, Uint8Array>();
  async function addIfThere(file: string): Promise<boolean> {
    const bytes = contents.has(file)
      ? undefined
      : await tree.read(file).catch(() => undefined);
    if (bytes) contents.set(file, bytes);
    return bytes !== undefined;
  }

  const loose: string[] = [];
  const unread = new Set<string>();
  for (const input of inputs) {
    await attempt(`read ${input}`, async () => {
      // A config stands for the folder whose files it names.
      const named = path.resolve(input);
      const full =
        path.basename(named) === CONFIG_FILE ? path.dirname(named) : named;
      const listed = await tree.filesAt(full);
      const inFolder = (file: string): string =>
        forwardSlashes(path.relative(path.dirname(full), file));
      const other = otherCode(listed.map(inFolder));
      const guessed = new Set(other.length > MOST_OTHER_CODE ? [] : other);
      for (const file of listed) {
        if (file === full) loose.push(file);
        // Images and the like are only listed, so their content is not needed.
        const isNeeded =
          file === full ||
          mayHoldTokens(inFolder(file)) ||
          guessed.has(inFolder(file));
        if (!isNeeded) unread.add(file);
        contents.set(file, isNeeded ? await tree.read(file) : new Uint8Array());
      }
    });
  }
  await loadCode(contents, unread, loose, tree);
  for (const [file, bytes] of contents) {
    // The reader reports a missing source, at the place that names it.
    for (const named of referencedFiles({ path: file, bytes })) {
      await addIfThere(path.resolve(path.dirname(file), named));
    }
  }
  const [first] = loose.filter((file) => !/\.zip$/i.test(file));
  const hasConfig = [...contents.keys()].some(
    (file) => path.basename(file) === CONFIG_FILE,
  );
  const picked =
    !hasConfig &&
    first !== undefined &&
    (await addIfThere(path.join(path.dirname(first), CONFIG_FILE)));

  const given = inputs.map((input) => path.resolve(input));
  const base = commonParent([...given, ...contents.keys()]);
  const files = [...contents].map(([file, bytes]) => ({
    path: forwardSlashes(path.relative(base, file)),
    bytes,
  }));
  const location = shortHash(given.toSorted().join('\n'), 12);
  return { files, base, picked, location };
}

export interface ReadInputs extends LoadedInputs {
  options: ReadOptions;
  reading: Reading;
  /** The findings with their files named from the working folder. */
  locate(findings: readonly Finding[]): Finding[];
}

export async function readInputs(
  inputs: readonly string[],
  { brand, tree }: { brand?: string; tree?: FileTree } = {},
): Promise<ReadInputs> {
  return readLoaded(await loadInputs(inputs, tree), brand);
}

export function readLoaded(loaded: LoadedInputs, brand?: string): ReadInputs {
  const onDisk = new Set(loaded.files.map((file) => file.path));
  function located(finding: Finding): Finding {
    const { file } = finding;
    if (file === undefined || !onDisk.has(file)) return finding;
    const full = path.join(loaded.base, file);
    const relative = path.relative('.', full);
    const shown = relative.startsWith(`..${path.sep}..`) ? full : relative;
    return { ...finding, file: forwardSlashes(shown) };
  }
  const options = { brand, picked: loaded.picked, location: loaded.location };
  return {
    ...loaded,
    options,
    reading: readTokens(loaded.files, options),
    locate: (findings) => findings.map(located),
  };
}
