import { holdsTokens } from '../dtcg/read-document';
import { dataFiles } from '../../assemble/data-files';
import type { Format, FormatInput, FormatReading } from '../../assemble/format';
import { nodeAt, type TreeNode } from '../../parse/tree';
import { findResolvers } from '../dtcg/find-resolver';
import {
  hasCollectionMetadata,
  readCollectionMetadata,
} from './collection-metadata';
import type { FigmaExport } from './figma-export';
import { hasAliasData, modeNameOf } from './mode-file';
import { hasHandMadeMode, readNative } from './native';
import { isRestResponse, readRest, restFailure } from './rest';
import { toTokenSet } from './to-token-set';

/** Parsing reports a file's faults, so only files that hold the mark are parsed. */
function rootsWith(mark: string, input: FormatInput): TreeNode[] {
  const { files } = input;
  return dataFiles(input)
    .filter((path) => files.text(path).includes(mark))
    .flatMap((path) => files.tree(path) ?? []);
}

function isTokenFile(root: TreeNode): boolean {
  if (root.kind !== 'object') return false;
  return holdsTokens(root) || hasCollectionMetadata(root);
}

function figmaFormat(
  label: string,
  find: (input: FormatInput) => TreeNode[],
  describe: (roots: TreeNode[], input: FormatInput) => FigmaExport,
  statesDefault: (root: TreeNode) => boolean = () => true,
): Format {
  return {
    id: 'figma',
    read(input): FormatReading | undefined {
      // A resolver says how its files combine, whatever made them.
      if (findResolvers(dataFiles(input), input.files)[0]) return undefined;
      const roots = find(input);
      if (roots.length === 0) return undefined;
      for (const { position } of roots)
        input.files.use(position.file, 'tokens');
      const tokens = toTokenSet(describe(roots, input), input.report);
      return {
        label,
        tokens,
        statesModes: true,
        statesDefaultModes: roots.every(statesDefault),
      };
    },
  };
}

function findRest(input: FormatInput): TreeNode[] {
  const responses = rootsWith('variableCollections', input);
  // Each response is a whole file, so only one is read: the highest in rank.
  const found = responses.filter(isRestResponse).slice(-1);
  if (found.length > 0 || dataFiles(input).length > 1) return found;
  return rootsWith('status', input).filter((root) => restFailure(root));
}

/** Ids and scopes also occur in hand-written DTCG; mode names and alias data do not. */
function findNative(input: FormatInput): TreeNode[] {
  const marked = rootsWith('com.figma.', input);
  const isNamed = (root: TreeNode): boolean => modeNameOf(root) !== undefined;
  if (marked.some(isNamed)) {
    const found = marked.filter((root) => isNamed(root) || isTokenFile(root));
    // Once modes are kept by hand, only the files' names tell them, as in any DTCG.
    const isByHand = !found.some(hasAliasData) && hasHandMadeMode(found);
    return isByHand && !input.isStated ? [] : found;
  }
  if (!marked.some(hasAliasData)) return [];
  const tokenFiles = rootsWith('$value', input).filter(isTokenFile);
  const isFigmas = (root: TreeNode): boolean =>
    marked.includes(root) &&
    !/"(lockstep|figma)"\s*:/.test(input.files.text(root.position.file));
  return tokenFiles.every(isFigmas) ? tokenFiles : [];
}

export const FIGMA_FORMATS: readonly Format[] = [
  figmaFormat('Figma REST response', findRest, ([root], { report }) =>
    readRest(root, report),
  ),
  figmaFormat(
    'Figma export with collection metadata',
    (input) =>
      rootsWith('$collection_metadata', input).filter(hasCollectionMetadata),
    (roots, { report }) => readCollectionMetadata(roots, report),
  ),
  figmaFormat(
    'Figma mode export',
    findNative,
    (roots, { report }) => readNative(roots, report),
    // Only mode files of our own writing say which is the default.
    (root) => nodeAt(root, ['$extensions', 'lockstep', 'modes']) !== undefined,
  ),
];
