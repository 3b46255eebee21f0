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
import {
  FOREIGN_SYNTAX,
  hasManifestKeys,
  holdsSets,
  isStudioToken,
} from './recognise';
import { someToken } from './written-tokens';

export interface SetNode {
  name: string;
  root: ObjectNode;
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
  const roots = paths
    .filter((path) => !manifests.includes(path))
    .flatMap((path) => files.tree(path) ?? [])
    .filter((root) => root.kind === 'object');
  const filled = roots.filter((root) => someToken(root, () => true));
  const bundle = filled.find(hasManifestKeys);
  const isDeclared = manifests.length > 0 || bundle !== undefined;
  const isForeign = ({ position }: ObjectNode): boolean =>
    FOREIGN_SYNTAX.test(files.text(position.file));
  if (!isDeclared && filled.some(isForeign)) return undefined;

  const isStudio =
    isDeclared || filled.some((root) => someToken(root, isStudioToken));
  const [only, other] = filled;
  const isBundle =
    only && !other && manifests.length === 0 && holdsSets(only, isStudio);
  if (!isStudio && !isBundle) return undefined;

  const [manifest] = [...manifests].sort((a, b) => a.length - b.length);
  const folder =
    manifest === undefined
      ? commonFolder(filled.map(({ position }) => position.file))
      : folderOf(manifest);
  const sets = roots.flatMap((root): SetNode[] => {
    const { file } = root.position;
    if (filled.includes(root)) files.use(file, 'tokens');
    else if (root.members.size > 0) return [];
    if (hasManifestKeys(root) || (isBundle && root === only))
      return setsIn(root);
    const name = relativePath(folder, file).replace(/(\.tokens)?\.\w+$/, '');
    return [{ name, root }];
  });
  const manifestOf = (key: string): TreeNode | undefined => {
    const path = manifests.find(
      (another) =>
        folderOf(another) === folder && baseName(another).startsWith(key),
    );
    if (path === undefined) return childOf(bundle, key);
    files.use(path, 'manifest');
    return files.tree(path);
  };
  const [themes, metadata] = ['$themes', '$metadata'].map(manifestOf);
  for (const path of paths) {
    if (!files.tree(path)) files.ignore(path, 'Cannot be parsed');
    else if (!manifests.includes(path)) files.foundNothingIn(path);
    else files.ignore(path, 'The themes of another folder are read');
  }
  return { sets, themes, metadata };
}

function setsIn(bundle: ObjectNode): SetNode[] {
  return [...bundle.members].flatMap(([name, root]) =>
    root.kind === 'object' && !name.startsWith('$') ? [{ name, root }] : [],
  );
}
