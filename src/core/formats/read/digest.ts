import {
  baseName,
  commonFolder,
  relativePath,
} from '../../model/data/file-paths';
import { shortHash } from '../../model/data/short-hash';
import type {
  InputOrigin,
  Token,
  TokenSet,
} from '../../model/tokens/token-set';
import type { FileSet } from '../input/file-set';

/** Hex colours, and numbers that are not keys. Most edits change only these, and those rearrange nothing. */
const PLAIN_VALUES =
  /#[\da-f]{3,8}\b|[:,(] ?["']?-?\d[\d.]{0,24}(?![\w.-]{0,40}["']?:)/gi;

/**
 * Lets a later push tell a change in the files from a change in how they are
 * read. The hashes are made on first use, since only a push needs them.
 */
export function digestOf(
  files: FileSet,
  { collections, tokens }: TokenSet,
  brand = '',
): InputOrigin['digest'] {
  const paths = files.usedPaths();
  const texts = new Map(paths.map((path) => [path, files.text(path)]));
  const modes = collections.map((one) => [one.name, ...one.modes].join());
  const all = [...tokens.values()];
  let ofFiles: string | undefined;
  let ofReading: string | undefined;
  return {
    get files() {
      return (ofFiles ??= filesHash(texts, brand));
    },
    get reading() {
      return (ofReading ??= readingHash(modes, all));
    },
  };
}

function filesHash(texts: ReadonlyMap<string, string>, brand: string): string {
  const folder = commonFolder([...texts.keys()]);
  const lines = [...texts].flatMap(([path, text]) => [
    relativePath(folder, path),
    text.replace(PLAIN_VALUES, '').replaceAll('\r', ''),
  ]);
  // A collection may be named after the folder.
  return shortHash([baseName(folder), brand, ...lines].join('\n'), 12);
}

function readingHash(
  modes: readonly string[],
  tokens: readonly Token[],
): string {
  const homes = tokens.map(({ path, collection }) => `${path},${collection}`);
  return shortHash([...modes, ...homes].join('\n'), 12);
}
