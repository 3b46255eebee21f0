import {
  commonFolder,
  folderOf,
  isInside,
} from '../../../model/data/file-paths';
import type { FileSet } from '../../input/file-set';
import type { Report } from '../../parse/report';
import type { Search } from './search';
import type { Source } from './source';
import { standingOf } from './standing';

const TOKEN_MARK = /\$value|\$themes|\bvalue["']?\s*:\s*["'](#[\da-f]{3}|\{)/i;
const SAMPLE_LENGTH = 20_000;

/**
 * Reports the faults of the files that are read, and each file that cannot be
 * parsed and may hold tokens. A repository has many others, such as templates.
 */
export function reportFileFaults(
  read: readonly Source[],
  search: Search,
  files: FileSet,
  report: Report,
): void {
  const { contents } = files;
  const used = read.flatMap(({ paths }) => paths);
  const beside = new Set(used.map(folderOf));
  const homes = read
    .map(({ paths }) => commonFolder(paths))
    .filter((folder) => folder !== files.folder);
  function mayHoldTokens(path: string): boolean {
    if (search.baseOf(path) === undefined) return true;
    if (standingOf(path, search, files)) return false;
    return (
      used.length === 0 ||
      beside.has(folderOf(path)) ||
      homes.some((home) => isInside(home, path)) ||
      TOKEN_MARK.test(contents.head(path, SAMPLE_LENGTH))
    );
  }

  const broken = search.candidates.filter(
    (path) => contents.isBroken(path) && mayHoldTokens(path),
  );
  for (const path of new Set([...used, ...broken].sort()))
    contents.reportFaults(path, report);
}
