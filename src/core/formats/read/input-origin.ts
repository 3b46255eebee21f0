import {
  baseName,
  commonFolder,
  relativePath,
} from '../../model/data/file-paths';
import { shortHash } from '../../model/data/short-hash';
import type { InputOrigin } from '../../model/tokens/token-set';
import type { FileUse } from '../input/file-set';
import type { ReadOptions } from './select-files';

/** What a push needs to know of an input to tell whether it has seen it before. */
export function inputOrigin(
  uses: readonly FileUse[],
  { repository, location, picked }: ReadOptions,
): InputOrigin {
  const paths = uses.flatMap(({ path, role }) =>
    role === 'tokens' ? path : [],
  );
  const folder = commonFolder(paths);
  const isDropped = commonFolder(uses.map(({ path }) => path)) === '';
  return {
    name:
      paths.length > 1 && folder
        ? folder
        : paths.map(baseName).slice(0, 3).join(', '),
    files: new Map(paths.map((path) => [path, relativePath(folder, path)])),
    hasManifest: uses.some(({ role }) => role === 'manifest'),
    isPicked: picked === true || isDropped,
    // The file keeps this after it is disconnected, so it must not spell out the repository.
    repository: repository && shortHash(repository, 8),
    location,
  };
}
