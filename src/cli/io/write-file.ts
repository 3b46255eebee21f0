import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { attempt } from './bad-call';

/** Writes beside the file and renames, so that a failure leaves the old one whole. */
export function writeWholeFile(file: string, text: string): Promise<void> {
  return attempt(`write ${file}`, async () => {
    await mkdir(path.dirname(file), { recursive: true });
    const draft = `${file}.${process.pid}.tmp`;
    await writeFile(draft, text);
    await rename(draft, file).catch(async (error: unknown) => {
      await rm(draft);
      throw error;
    });
  });
}

/** Fails if the file exists. */
export function writeNewFile(file: string, text: string): Promise<void> {
  return attempt(`write ${file}`, () => writeFile(file, text, { flag: 'wx' }));
}
