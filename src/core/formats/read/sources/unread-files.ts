import { CONFIG_FILE } from '../../../model/config/config';
import {
  commonFolder,
  isInside,
  relativePath,
} from '../../../model/data/file-paths';
import type { ReadingContext } from '../../input/reading-context';
import { hasDataExtension } from '../../parse/parse-text';
import { startOf } from '../../parse/report';
import type { TreeNode } from '../../parse/tree';
import type { Search } from './search';
import type { Source } from './source';
import { standingOf } from './standing';

/** A colour, a length, a time or a reference, in any format's spelling. */
const TOKEN_VALUE =
  /^(#[\da-f]{3,8}|-?[\d.]+(px|r?em|ms|dp|pt)|(rgba?|hsla?|oklch|var)\(.*|\{[^{}\s]+\.[^{}]+\}|\S*#\/\S+)$/i;

function countValues(
  node: TreeNode,
  counts: { all: number; like: number },
): void {
  if (node.kind === 'scalar') {
    counts.all++;
    if (TOKEN_VALUE.test(String(node.value))) counts.like++;
    return;
  }
  for (const inner of node.kind === 'array'
    ? node.items
    : node.members.values())
    countValues(inner, counts);
}

/** Near the tokens a few such values are enough. Elsewhere most must be. */
function looksLikeTokens(tree: TreeNode | undefined, isNear: boolean): boolean {
  const counts = { all: 0, like: 0 };
  if (tree) countValues(tree, counts);
  const { all, like } = counts;
  return isNear ? like >= 1 && like * 6 >= all : like >= 3 && like * 2 >= all;
}

/** Names each data file that no format has taken, though its values are those of tokens. */
export function reportUnreadFiles(
  read: readonly Source[],
  search: Search,
  { files, report, root }: ReadingContext,
): void {
  // With nothing read, the refusal names the files.
  if (read.length === 0) return;
  // A file that a format gave up on has its error already.
  const tried = new Set(read.flatMap(({ paths }) => paths));
  const homes = read.map(({ paths }) => commonFolder(paths));
  for (const path of search.candidates) {
    const isOpen =
      hasDataExtension(path) && files.isUnrecognised(path) && !tried.has(path);
    if (!isOpen || standingOf(path, search, files)) continue;
    const name = relativePath(root, path);
    const isNear =
      search.isChosen ||
      /token/i.test(name) ||
      homes.some((home) => home !== files.folder && isInside(home, path));
    if (!looksLikeTokens(files.tree(path), isNear)) continue;
    files.correctReason(path, 'Looks like tokens, in no known format');
    const message = `${name} has values such as tokens have, but is in no format that was recognised, so it is not read. Name its format under "formats" in ${CONFIG_FILE}, or leave it out of "sources".`;
    const cause = 'Files look like tokens, in no format that was recognised.';
    report.warning('UNREAD_FILE', message, startOf(path), undefined, cause);
  }
}
