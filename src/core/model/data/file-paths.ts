export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

/** In lower case and without the dot; empty if there is none. */
export function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}

/** Folds `.` and `..`, and composes accents, which macOS stores apart. */
export function normalizePath(path: string): string {
  const segments: string[] = [];
  for (const segment of path.normalize('NFC').split(/[\\/]/)) {
    if (segment === '' || segment === '.') continue;
    const canGoUp = segments.length > 0 && segments.at(-1) !== '..';
    if (segment === '..' && canGoUp) segments.pop();
    else segments.push(segment);
  }
  return segments.join('/');
}

/** The path that `relative` means when it is written in `file`. */
export function siblingPath(file: string, relative: string): string {
  return normalizePath(`${folderOf(file)}/${relative}`);
}

/** Whether a path lies in a folder, at any depth. The empty folder is the top, which holds all. */
export function isInside(folder: string, path: string): boolean {
  return folder === '' || path.startsWith(`${folder}/`);
}

export function relativePath(folder: string, path: string): string {
  if (folder === '') return path;
  if (isInside(folder, path)) return path.slice(folder.length + 1);
  return `../${relativePath(folderOf(folder), path)}`;
}

/** The deepest folder that holds all the files. */
export function commonFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0] ?? '');
  for (const path of paths) {
    while (!isInside(folder, path)) folder = folderOf(folder);
  }
  return folder;
}
