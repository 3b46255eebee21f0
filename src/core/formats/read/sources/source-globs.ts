import {
  commonFolder,
  folderOf,
  isInside,
  relativePath,
} from '../../../model/data/file-paths';

/**
 * A `sources` setting that chooses what is read and nothing that is passed
 * over. It names folders where it can, so that a new file is read too.
 */
export function sourceGlobs(
  read: readonly (readonly string[])[],
  unread: readonly string[],
  root: string,
): string[] {
  const used = read.flat();
  const isBelowRoot = (folder: string): boolean =>
    folder !== root && !relativePath(root, folder).startsWith('..');
  const folders = [...new Set(read.map(commonFolder))];
  // Globs in a row have an order, which would decide between the files of one source.
  const isWhole = !folders.every(isBelowRoot);
  const outermost = folders.filter(
    (path) => !folders.some((other) => isInside(other, path)),
  );

  /** The widest folder around a file that holds nothing to read. */
  function widest(path: string): string {
    const folder = folderOf(path);
    const isFree = !used.some((file) => isInside(folder, file));
    return isFree && isBelowRoot(folder) ? widest(folder) : path;
  }
  const excluded = unread
    .filter(
      (path) => isWhole || outermost.some((folder) => isInside(folder, path)),
    )
    .map(widest);
  const [only, other] = used;
  if (isWhole && only !== undefined && other === undefined)
    return [relativePath(root, only)];
  return [
    ...(isWhole
      ? ['**']
      : outermost.sort().map((path) => relativePath(root, path))),
    ...[...new Set(excluded)].map((path) => `!${relativePath(root, path)}`),
  ];
}
