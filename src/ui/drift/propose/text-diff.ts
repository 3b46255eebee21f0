import { structuredPatch } from 'diff';
import type { EditedFile } from '../../../core/features/edit/text/token-edit';

/** Starts the line that names a file and a place in it. */
export const FILE_MARK = '#';

/** The changed lines of some files with two lines around them, as in a unified diff. */
export function textDiff(files: readonly EditedFile[]): string {
  return files
    .flatMap(({ path, before, after }) =>
      structuredPatch(path, path, before, after, '', '', {
        context: 2,
      }).hunks.flatMap(({ newStart, lines }) => [
        `${FILE_MARK} ${path}:${newStart}`,
        ...lines
          .filter((line) => !line.startsWith('\\'))
          .map((line) => line.replace(/\r$/, '')),
      ]),
    )
    .join('\n');
}
