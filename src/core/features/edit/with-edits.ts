import type { InputFile } from '../../formats/input/input-file';
import type { EditedFile } from './text/token-edit';

/** The files as they are once some of them are changed, added or deleted. */
export function withEdits(
  files: readonly InputFile[],
  changed: readonly EditedFile[],
): InputFile[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  for (const file of changed) {
    if (file.isRemoved) byPath.delete(file.path);
    else byPath.set(file.path, file);
  }
  return [...byPath.values()];
}
