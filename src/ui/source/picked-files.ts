import type { InputFile } from '../../core/formats/input/input-file';

const SKIPPED_FOLDERS = new Set(['node_modules', '.git']);

async function inputFile(path: string, file: File): Promise<InputFile> {
  return { path, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** The files of a file or folder dialog. */
export function chosenFiles(files: readonly File[]): Promise<InputFile[]> {
  return Promise.all(
    files.flatMap((file) => {
      const path = file.webkitRelativePath || file.name;
      const folders = path.split('/').slice(1, -1);
      const skipped = folders.some((name) => SKIPPED_FOLDERS.has(name));
      return skipped ? [] : [inputFile(path, file)];
    }),
  );
}

export function isLoneFolder({ items }: DataTransfer): boolean {
  return items.length === 1 && !!items[0]?.webkitGetAsEntry()?.isDirectory;
}

/** Call it during the drop event: the browser empties the transfer afterwards. */
export async function droppedFiles(drop: DataTransfer): Promise<InputFile[]> {
  const pending = [...drop.items].map((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return filesUnder(entry, entry.name);
    const file = item.getAsFile();
    return chosenFiles(file ? [file] : []);
  });
  return (await Promise.all(pending)).flat();
}

async function filesUnder(
  entry: FileSystemEntry,
  path: string,
): Promise<InputFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [await inputFile(path, file)];
  }
  const children = await childrenOf(entry as FileSystemDirectoryEntry);
  const pending = children
    .filter((child) => !SKIPPED_FOLDERS.has(child.name))
    .map((child) => filesUnder(child, `${path}/${child.name}`));
  return (await Promise.all(pending)).flat();
}

async function childrenOf(
  folder: FileSystemDirectoryEntry,
): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  // Chrome hands out a hundred entries at a time, and an empty batch at the end.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}
