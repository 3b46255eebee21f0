import {
  baseName,
  folderOf,
  relativePath,
} from '../../../model/data/file-paths';
import { isNamedForTokens, isScript } from '../../input/code-names';
import type { ReadingContext } from '../../input/reading-context';
import { modeWordsIn } from '../../modes/mode-words';
import { startOf } from '../../parse/report';
import type { Search } from './search';
import type { Source } from './source';

const EXPORTS_FUNCTION =
  /(export\s+default|module\.exports\s*=)\s*(async\s+)?(function\b|\(|\w+\s*=>)/;
const HAS_MIXIN = /@(mixin|include)\s/;

/** Names the code among a source's files whose values only running it would give. */
export function reportHiddenInCode(
  read: readonly Source[],
  search: Search,
  { files, report, root }: ReadingContext,
): void {
  const told = new Set(report.findings.map(({ file }) => file));
  const warn = (path: string, cause: string, advice: string): void => {
    const message = `${relativePath(root, path)}: ${cause} ${advice}`;
    report.warning('UNREAD_CODE', message, startOf(path), undefined, cause);
  };
  for (const { reader, paths } of read) {
    if (reader === 'sass') {
      for (const path of paths) {
        const isMode = modeWordsIn(baseName(path)).length > 0;
        if (!isMode || !HAS_MIXIN.test(files.text(path))) continue;
        const cause =
          'What a mixin sets for this mode is not read, so it may show another mode’s values.';
        warn(path, cause, 'Give the CSS that it is built into.');
      }
    }
    if (reader !== 'code') continue;
    const folders = new Set(paths.map((path) => folderOf(folderOf(path))));
    for (const path of search.candidates) {
      const isSibling =
        isScript(path) &&
        isNamedForTokens(path) &&
        folders.has(folderOf(folderOf(path)));
      if (!isSibling || files.isUsed(path) || told.has(path)) continue;
      if (!EXPORTS_FUNCTION.test(files.text(path))) continue;
      const cause =
        'A module among the tokens exports a function, which is not run.';
      warn(
        path,
        cause,
        'Export a plain object, or give the files that are built from it.',
      );
    }
  }
}
