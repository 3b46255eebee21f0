import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Finding } from '../core/findings/finding';
import { mayHoldTokens } from '../core/read/files/readable-files';
import type { InputFile } from '../core/read/input-file';
import { readTokens, type Reading } from '../core/read/read-tokens';
import { referencedFiles } from '../core/read/referenced-files';
import { attempt } from './bad-call';

export interface LoadedInputs {
  /** With paths as the panel would get them from a drop. */
  files: InputFile[];
  /** The folder that those paths are relative to. */
  base: string;
}

async function filesIn(folder: string): Promise<string[]> {
  const found: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const full = path.join(folder, entry.name);
    if (entry.isDirectory()) {
      if (['node_modules', '.git'].includes(entry.name)) continue;
      found.push(...(await filesIn(full)));
    } else if ((await stat(full).catch(() => undefined))?.isFile()) {
      found.push(full);
    }
  }
  return found;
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

/** Loads files, folders and zips, and the files that a resolver among them names. */
export async function loadInputs(
  inputs: readonly string[],
): Promise<LoadedInputs> {
  const contents = new Map<string, Uint8Array>();
  for (const input of inputs) {
    await attempt(`read ${input}`, async () => {
      const full = path.resolve(input);
      if (!(await stat(full)).isDirectory()) {
        return contents.set(full, await readFile(full));
      }
      for (const file of await filesIn(full)) {
        // Images and the like are only listed, so their content is not needed.
        const bytes = mayHoldTokens(file) ? readFile(file) : new Uint8Array();
        contents.set(file, await bytes);
      }
    });
  }

  for (const [file, bytes] of contents) {
    for (const named of referencedFiles({ path: file, bytes })) {
      const full = path.resolve(path.dirname(file), named);
      if (contents.has(full)) continue;
      // The reader reports a missing source, at the place that names it.
      const found = await readFile(full).catch(() => undefined);
      if (found) contents.set(full, found);
    }
  }

  const given = inputs.map((input) => path.resolve(input));
  const base = commonParent([...given, ...contents.keys()]);
  const files = [...contents].map(([file, bytes]) => ({
    path: forwardSlashes(path.relative(base, file)),
    bytes,
  }));
  return { files, base };
}

export interface ReadInputs extends LoadedInputs {
  reading: Reading;
  /** The findings with their files named from the working folder. */
  locate(findings: readonly Finding[]): Finding[];
}

export async function readInputs(
  inputs: readonly string[],
): Promise<ReadInputs> {
  const loaded = await loadInputs(inputs);
  const onDisk = new Set(loaded.files.map((file) => file.path));
  function located(finding: Finding): Finding {
    const { file } = finding;
    if (file === undefined || !onDisk.has(file)) return finding;
    const full = path.join(loaded.base, file);
    const relative = path.relative('.', full);
    const shown = relative.startsWith(`..${path.sep}..`) ? full : relative;
    return { ...finding, file: forwardSlashes(shown) };
  }
  return {
    ...loaded,
    reading: readTokens(loaded.files),
    locate: (findings) => findings.map(located),
  };
}
