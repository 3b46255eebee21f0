import { baseName, folderOf, isInside } from '../../model/data/file-paths';
import { groupBy } from '../../model/data/group-by';
import { holdsModes, namesMode } from './mode-words';
import { disputedIn, type FileShape } from './shared-names';

function areEqual(a: FileShape, b: FileShape): boolean {
  return (
    a.size === b.size &&
    [...a.shared].filter(([name, value]) => b.shared.get(name) === value)
      .length === a.size
  );
}

/** The folders from which on two paths are spelled alike. */
function foldersOf(a: string, b: string): [string, string] {
  return a !== '' && baseName(a) === baseName(b)
    ? foldersOf(folderOf(a), folderOf(b))
    : [a, b];
}

function mayBeMode(folder: string): boolean {
  return namesMode(baseName(folder)) || holdsModes(baseName(folderOf(folder)));
}

/**
 * Where two folders hold the same modes with the same values, the files of
 * one of them, each with its twin. With a third folder, they may be brands.
 */
export function twinFolders(shapes: readonly FileShape[]): Map<string, string> {
  const shared = shapes.filter(({ shared }) => shared.size > 0);
  const namesakes = groupBy(shared, ({ file }) => baseName(file));
  const [a, b] =
    [...namesakes.values()].find(({ length }) => length === 2) ?? [];
  if (!a || !b) return new Map();
  const folders = foldersOf(a.file, b.file);
  if (folders.some(mayBeMode)) return new Map();
  const [kept, copy] = /token|src/i.test(baseName(folders[1]))
    ? [folders[1], folders[0]]
    : folders;

  const byFile = new Map(shared.map((shape) => [shape.file, shape]));
  const copies = shared.filter(({ file }) => isInside(copy, file));
  const twins = new Map<string, string>();
  for (const shape of copies) {
    const twin = byFile.get(kept + shape.file.slice(copy.length));
    if (!twin || !areEqual(shape, twin)) return new Map();
    twins.set(shape.file, twin.file);
  }
  const areAlone = shared.every(({ file }) =>
    folders.some((folder) => isInside(folder, file)),
  );
  return areAlone && disputedIn(copies) > 0 ? twins : new Map();
}
