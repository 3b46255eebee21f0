import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { attempt } from './bad-call';

/** A path in the package. The command runs from `build/`, beside the bundles. */
export function packagePath(relative: string): string {
  return fileURLToPath(new URL(`../${relative}`, import.meta.url));
}

export function readPackageFile(relative: string): Promise<string> {
  const file = packagePath(relative);
  return attempt(`read ${file}`, () => readFile(file, 'utf8'));
}
