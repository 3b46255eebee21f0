import { constants, existsSync } from 'node:fs';
import * as disk from 'node:fs/promises';
import path from 'node:path';
import type { EditedFile } from '../../core/features/edit/text/token-edit';
import { decodeText } from '../../core/formats/input/decode-text';
import { attempt, BadCall } from './bad-call';

interface Target {
  edit: EditedFile;
  /** From the working folder. */
  shown: string;
  /** With links followed. */
  real: string;
  /** Absent for a new file. */
  mode?: number;
}

type Undo = () => Promise<unknown>;

/** Follows links as far as the path exists. */
async function realPath(file: string): Promise<string> {
  if (existsSync(file)) return disk.realpath(file);
  return path.join(await realPath(path.dirname(file)), path.basename(file));
}

async function folderOf(input: string): Promise<string> {
  const isFolder = (await disk.stat(input)).isDirectory();
  return disk.realpath(isFolder ? input : path.dirname(input));
}

function isWithin(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

async function targetOf(
  edit: EditedFile,
  base: string,
  folders: readonly string[],
): Promise<Target> {
  const full = path.resolve(base, edit.path);
  const shown = path.relative('.', full).split(path.sep).join('/');
  return attempt(`write ${shown}`, async () => {
    const real = await realPath(full);
    if (!folders.some((folder) => isWithin(folder, real)))
      throw new Error(
        "it lies outside the input's folder. Give a folder that holds it",
      );
    const exists = existsSync(real);
    const now = exists ? decodeText(await disk.readFile(real)) : '';
    if (now !== edit.before)
      throw new Error(
        edit.before === ''
          ? 'a file of that name is in the way. Give its folder as the input'
          : 'it has changed since it was read, or lies in a zip',
      );
    if (!exists) return { edit, shown, real };
    await disk.access(real, constants.W_OK);
    // Deleting a link must not delete what it leads to.
    const own = path.join(
      await realPath(path.dirname(full)),
      path.basename(full),
    );
    const { mode } = await disk.stat(real);
    return { edit, shown, real: edit.isRemoved ? own : real, mode };
  });
}

const beside = ({ real }: Target, ending: string): string =>
  `${real}.${process.pid}.${ending}`;

async function draft(target: Target, undos: Undo[]): Promise<void> {
  const { edit, real, mode } = target;
  if (edit.isRemoved) return;
  const made = await disk.mkdir(path.dirname(real), { recursive: true });
  if (made) undos.push(() => disk.rm(made, { recursive: true }));
  const file = beside(target, 'tmp');
  undos.push(() => disk.rm(file, { force: true }));
  await disk.writeFile(file, edit.bytes);
  if (mode !== undefined) await disk.chmod(file, mode);
}

async function swap(target: Target, undos: Undo[]): Promise<void> {
  const { edit, real, mode } = target;
  if (mode !== undefined) {
    await disk.rename(real, beside(target, 'old'));
    undos.push(() => disk.rename(beside(target, 'old'), real));
  }
  if (edit.isRemoved) return;
  await disk.rename(beside(target, 'tmp'), real);
  undos.push(() => disk.rm(real));
}

/** Changes, adds and deletes files in the inputs' folders: all of them, or none. */
export async function writeEdits(
  edits: readonly EditedFile[],
  base: string,
  inputs: readonly string[],
): Promise<{ files: string[]; removed: string[] }> {
  const targets: Target[] = [];
  const undos: Undo[] = [];
  try {
    const zip = inputs.find((input) => /\.zip$/i.test(input));
    if (zip && edits.length > 0)
      throw new BadCall(
        `Cannot write into ${zip}. Unpack it, and give the folder.`,
      );
    const folders = await Promise.all(inputs.map(folderOf));
    for (const edit of edits) targets.push(await targetOf(edit, base, folders));
    for (const step of [draft, swap]) {
      for (const target of targets)
        await attempt(`write ${target.shown}`, () => step(target, undos));
    }
  } catch (error) {
    let state = 'No file was changed.';
    for (const undo of undos.reverse()) {
      await undo().catch(() => {
        state = `Check the folder: not all could be taken back. Earlier versions end in .${process.pid}.old.`;
      });
    }
    throw error instanceof BadCall
      ? new BadCall(`${error.message} ${state}`)
      : error;
  }
  for (const target of targets)
    await disk.rm(beside(target, 'old'), { force: true });
  const shownOf = (isRemoved: boolean): string[] =>
    targets
      .filter(({ edit }) => !!edit.isRemoved === isRemoved)
      .map(({ shown }) => shown);
  return { files: shownOf(false), removed: shownOf(true) };
}
