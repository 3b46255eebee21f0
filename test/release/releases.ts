import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each pinned release has a folder here, named for its commit. */
export const RELEASES = readdirSync(import.meta.dirname).filter((name) =>
  /^[\da-f]{7,}$/.test(name),
);

export function fixture(release: string, name: string) {
  const path = join(import.meta.dirname, release, `${name}.json`);
  return JSON.parse(readFileSync(path, 'utf8'));
}

export function savedFileNames(release: string) {
  return readdirSync(join(import.meta.dirname, release, 'files')).map(
    (name) => `files/${name.replace(/\.json$/, '')}`,
  );
}

/** The cases that a release has synced into a saved file. */
export function syncedCaseNames(release: string) {
  return readdirSync(join(import.meta.dirname, release, 'readings')).map(
    (name) => name.replace(/\.json$/, ''),
  );
}
