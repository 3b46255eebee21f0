import { dataFiles } from '../../assemble/data-files';
import {
  baseName,
  commonFolder,
  folderOf,
  relativePath,
} from '../../../model/data/file-paths';
import type { FormatInput } from '../../assemble/format';
import { childOf, type ObjectNode, type TreeNode } from '../../parse/tree';
import { findResolvers } from '../dtcg/find-resolver';
import { besideBundle, besideManifest, besideMarked } from './own-files';
import {
  areHandWritten,
  FOREIGN_SYNTAX,
  hasManifestKeys,
  holdsSets,
} from './recognise';
import { someToken } from './written-tokens';

export interface SetNode {
  name: string;
  root: ObjectNode;
  /** What the config calls it: its file, or `file.json#set` for one of a file's sets. */
  address: string;
}

export interface StudioFiles {
  sets: SetNode[];
  themes?: TreeNode;
  metadata?: TreeNode;
}

const MANIFEST = /^\$(themes|metadata)\.json[c5]?$/;

/** The token sets and manifests of the input; undefined if it is not Tokens Studio's. */
export function findSets(input: FormatInput): StudioFiles | undefined {
  const { files } = input;
  const paths = dataFiles(input);
  if (findResolvers(paths, files).length > 0) return undefined;

  const manifests = paths.filter((path) => MANIFEST.test(baseName(path)));
  const [manifest] = manifests.toSorted((a, b) => a.length - b.length);
  const all = paths
    .filter((path) => !manifests.includes(path))
    .flatMap((path) => files.tree(path) ?? [])
    .filter((root) => root.kind === 'object');
  const holders = all.filter((root) => someToken(root, () => true));
  const bundle =
    manifest === undefined ? holders.find(hasManifestKeys) : undefined;
  const isDeclared =
    manifest !== undefined || bundle !== undefined || input.isStated;
  const isForeign = ({ position }: ObjectNode): boolean =>
    FOREIGN_SYNTAX.test(files.text(position.file));
  if (!isDeclared && holders.some(isForeign)) return undefined;

  let roots: readonly ObjectNode[] = all;
  if (manifest !== undefined) roots = besideManifest(all, manifest, manifests);
  else if (bundle && !input.isStated) roots = besideBundle(all, bundle);
  else if (!isDeclared) roots = besideMarked(holders, files);
  const hasOwnTransforms = roots.some(
    ({ position }) => input.bareSizeOf?.(position.file) === 'rem',
  );
  if (!isDeclared && areHandWritten(roots, hasOwnTransforms)) roots = [];
  const isStudio = isDeclared || roots.length > 0;
  const filled = isStudio
    ? holders.filter((root) => roots.includes(root))
    : holders;
  const [only, other] = filled;
  const isBundle =
    only && !other && manifest === undefined && holdsSets(only, isStudio);
  if (!isStudio && !isBundle) return undefined;
  if (!only && manifest === undefined) return undefined;

  const folder =
    manifest === undefined
      ? commonFolder(filled.map(({ position }) => position.file))
      : folderOf(manifest);
  const sets = (isStudio ? roots : filled).flatMap((root): SetNode[] => {
    const { file } = root.position;
    if (filled.includes(root)) files.use(file, 'tokens');
    else if (root.members.size > 0) return [];
    if (hasManifestKeys(root) || (isBundle && root === only))
      return setsIn(root);
    const name = relativePath(folder, file).replace(/(\.tokens)?\.\w+$/, '');
    return [{ name, root, address: file }];
  });
  const manifestOf = (key: string): TreeNode | undefined => {
    const path = manifests.find(
      (another) =>
        folderOf(another) === folder && baseName(another).startsWith(key),
    );
    if (path === undefined) return childOf(filled.find(hasManifestKeys), key);
    files.use(path, 'manifest');
    return files.tree(path);
  };
  const [themes, metadata] = ['$themes', '$metadata'].map(manifestOf);
  for (const path of paths) {
    if (!files.tree(path)) files.ignore(path, 'Cannot be parsed');
    else if (manifests.includes(path))
      files.ignore(path, 'The themes of another folder are read');
  }
  return { sets, themes, metadata };
}

function setsIn(bundle: ObjectNode): SetNode[] {
  return [...bundle.members].flatMap(([name, root]) =>
    root.kind === 'object' && !name.startsWith('$')
      ? [{ name, root, address: `${bundle.position.file}#${name}` }]
      : [],
  );
}
