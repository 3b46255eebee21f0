import { readFiles } from '../reading';

/** Reads files as those of a repository, where code is picked by its name. */
export const inApp = (files: Record<string, string>) =>
  readFiles(
    Object.fromEntries(
      Object.entries({ ...files, LICENSE: '' }).map(([path, text]) => [
        `app/${path}`,
        text,
      ]),
    ),
  );
