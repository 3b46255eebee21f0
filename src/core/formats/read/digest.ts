import {
  baseName,
  commonFolder,
  relativePath,
} from '../../model/data/file-paths';
import { shortHash } from '../../model/data/short-hash';
import type { InputOrigin, TokenSet } from '../../model/tokens/token-set';
import type { FileSet } from '../input/file-set';

/** Hex colours, and numbers that are not keys. Most edits change only these, and those rearrange nothing. */
const PLAIN_VALUES =
  /#[\da-f]{3,8}\b|[:,(] ?["']?-?\d[\d.]{0,24}(?![\w.-]{0,40}["']?:)/gi;

/** Lets a later push tell a change in the files from a change in how they are read. */
export function digestOf(
  files: FileSet,
  { collections, tokens }: TokenSet,
  brand = '',
): InputOrigin['digest'] {
  const paths = files.usedPaths();
  const folder = commonFolder(paths);
  const texts = paths.flatMap((path) => [
    relativePath(folder, path),
    files.text(path).replace(PLAIN_VALUES, '').replaceAll('\r', ''),
  ]);
  const arrangement = [
    ...collections.map(({ name, modes }) => [name, ...modes].join()),
    ...Array.from(tokens.values(), (one) => `${one.path},${one.collection}`),
  ];
  return {
    // A collection may be named after the folder.
    files: shortHash([baseName(folder), brand, ...texts].join('\n'), 12),
    reading: shortHash(arrangement.join('\n'), 12),
  };
}
