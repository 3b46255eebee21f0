import { strToU8, zipSync } from 'fflate';
import type { InputFile } from '../../core/formats/input/input-file';
import type { OutputFile } from '../../core/formats/output/writer';

// A zip holds local time, so a local date gives the same bytes in every zone.
const FIXED_TIME = new Date(2000, 0, 1, 12);
const DOWNLOAD_STARTED_MS = 60_000;

function bytesOf(file: OutputFile | InputFile): Uint8Array {
  return 'bytes' in file ? file.bytes : strToU8(file.text);
}

/** Saves one file as itself and several as a zip. Gives the name it saved. */
export function downloadFiles(
  files: readonly (OutputFile | InputFile)[],
  zipName: string,
): string {
  const [first] = files;
  if (first && files.length === 1) {
    const name = first.path.slice(first.path.lastIndexOf('/') + 1);
    return save(
      name,
      new Blob([bytesOf(first).slice()], { type: 'application/octet-stream' }),
    );
  }
  const entries = files.map((file) => [file.path, bytesOf(file)] as const);
  const zip = zipSync(Object.fromEntries(entries), { mtime: FIXED_TIME });
  return save(zipName, new Blob([zip.slice()], { type: 'application/zip' }));
}

function save(name: string, blob: Blob): string {
  const url = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), {
    href: url,
    download: name,
  }).click();
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_STARTED_MS);
  return name;
}
