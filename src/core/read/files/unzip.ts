import { unzipSync } from 'fflate';
import type { InputFile } from '../input-file';
import { startOf, Report } from '../report';
import { commonFolder, extensionOf, normalizePath, siblingPath } from './paths';

const MAX_UNZIPPED_BYTES = 256 * 1024 * 1024;
const MACOS_LITTER = /(^|\/)(__MACOSX\/|\.DS_Store$|\._)/;

export function isZip(file: InputFile): boolean {
  return extensionOf(file.path) === 'zip';
}

/** The files in a zip, at the paths that unpacking it in place would give. */
export function unzip(zip: InputFile, report: Report): InputFile[] {
  let size = 0;
  let entries: [string, Uint8Array][];
  try {
    entries = Object.entries(
      unzipSync(zip.bytes, {
        filter: ({ name, originalSize }) => {
          if (name.endsWith('/') || MACOS_LITTER.test(name)) return false;
          size += originalSize;
          return size <= MAX_UNZIPPED_BYTES;
        },
      }),
    );
  } catch {
    const message = 'This zip cannot be opened. Use the unpacked folder.';
    report.loss('UNREADABLE_INPUT', message, startOf(zip.path));
    return [];
  }
  if (size > MAX_UNZIPPED_BYTES) {
    const message = 'This zip holds over 256 MB. Zip the token files alone.';
    report.loss('UNREADABLE_INPUT', message, startOf(zip.path));
    return [];
  }

  const hasFolder = commonFolder(entries.map(([name]) => name)) !== '';
  const folder = zip.path.slice(0, -'.zip'.length);
  return entries.map(([name, bytes]) => ({
    path: hasFolder
      ? siblingPath(zip.path, name)
      : normalizePath(`${folder}/${name}`),
    bytes,
  }));
}

/** The files of an input. A zip among other files is an archive or a build, not the source. */
export function unpacked(
  files: readonly InputFile[],
  report = new Report(),
): readonly InputFile[] {
  return files.every(isZip)
    ? files.flatMap((zip) => unzip(zip, report))
    : files;
}
