import { unzipSync, type UnzipFileInfo } from 'fflate';
import type { InputFile } from './input-file';
import { count, LimitFault, LIMITS, megabytes } from '../../model/data/limits';
import { startOf, Report } from '../parse/report';
import {
  commonFolder,
  extensionOf,
  normalizePath,
  siblingPath,
} from '../../model/data/file-paths';

const MACOS_LITTER = /(^|\/)(__MACOSX\/|\.DS_Store$|\._)/;

/** What the zips of one input have held so far. */
interface Tally {
  entries: number;
  bytes: number;
}

export function isZip(file: InputFile): boolean {
  return extensionOf(file.path) === 'zip';
}

function isContent({ name }: UnzipFileInfo): boolean {
  return !name.endsWith('/') && !MACOS_LITTER.test(name);
}

/** Reads the directory alone. An entry never unpacks to more than it states. */
function refuseExcess({ path, bytes }: InputFile, tally: Tally): void {
  function refuse(limit: string): never {
    const message = `This zip holds over ${limit}, which is the limit. Zip the token files alone.`;
    throw new LimitFault(message, startOf(path));
  }
  if (bytes.length > LIMITS.inputBytes) refuse(megabytes(LIMITS.inputBytes));
  unzipSync(bytes, {
    filter: (entry) => {
      if (isContent(entry))
        tally.bytes += Math.max(entry.originalSize, entry.size);
      if (tally.bytes > LIMITS.inputBytes) refuse(megabytes(LIMITS.inputBytes));
      if (++tally.entries > LIMITS.zipEntries)
        refuse(`${count(LIMITS.zipEntries)} entries`);
      return false;
    },
  });
}

/** The files in a zip, at the paths that unpacking it in place would give. */
function unzip(zip: InputFile, tally: Tally, report: Report): InputFile[] {
  let entries: [string, Uint8Array][];
  try {
    refuseExcess(zip, tally);
    entries = Object.entries(unzipSync(zip.bytes, { filter: isContent }));
  } catch (error) {
    const message = 'This zip cannot be opened. Use the unpacked folder.';
    if (error instanceof LimitFault) report.refusal(error);
    else report.loss('UNREADABLE_INPUT', message, startOf(zip.path));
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

/**
 * The files of an input. A zip among other files, or inside a zip, is an
 * archive or a build and not the source, so it stays closed.
 */
export function unpacked(
  files: readonly InputFile[],
  report = new Report(),
): readonly InputFile[] {
  if (!files.every(isZip)) return files;
  const tally = { entries: 0, bytes: 0 };
  return files.flatMap((zip) => unzip(zip, tally, report));
}
