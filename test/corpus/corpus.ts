import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import type { InputFile } from '../../src/core/formats/input/input-file';

export function corpusFolder(...segments: string[]): string {
  const root = process.env.TOKEN_CORPUS;
  if (!root) {
    throw new Error(
      'Set TOKEN_CORPUS to the folder of token cases to run the corpus tests.',
    );
  }
  return join(root, ...segments);
}

/** The cases of one kind, such as `dtcg-resolver/figma-sds`. */
export function listCases(kind: string): string[] {
  return readdirSync(corpusFolder(kind), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => `${kind}/${entry.name}`);
}

/** A case's files, as if its folder had been dropped on the panel. */
export function loadCase(name: string): InputFile[] {
  const folder = corpusFolder(name);
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((file) => ({
      path: [basename(folder), ...relative(folder, file).split(sep)].join('/'),
      bytes: readFileSync(file),
    }));
}

/** A folder of `samples`, which lies beside the corpus: for example `teams/leo`. */
export function loadSample(name: string): InputFile[] {
  return loadCase(join('..', 'samples', name));
}
