import { structuredPatch } from 'diff';
import type { EditedFile } from '../../../core/features/edit/text/token-edit';

/** Starts the line that names a file and a place in it. */
export const FILE_MARK = '#';

function whole(heading: string, sign: string, text: string): string[] {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  return [`${FILE_MARK} ${heading}`, ...lines.map((line) => sign + line)];
}

function linesOf({ path, before, after, isRemoved }: EditedFile): string[] {
  if (isRemoved) return whole(`${path} (deleted)`, '-', before);
  if (before === '') return whole(`${path} (new)`, '+', after);
  const { hunks } = structuredPatch(path, path, before, after, '', '', {
    context: 2,
  });
  return hunks.flatMap(({ newStart, lines }) => [
    `${FILE_MARK} ${path}:${newStart}`,
    ...lines
      .filter((line) => !line.startsWith('\\'))
      .map((line) => line.replace(/\r$/, '')),
  ]);
}

/** The changed lines of some files with two lines around them, as in a unified diff. */
export function textDiff(files: readonly EditedFile[]): string {
  return files.flatMap(linesOf).join('\n');
}
