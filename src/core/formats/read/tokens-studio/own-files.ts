import { folderOf, isInside } from '../../../model/data/file-paths';
import { childOf, stringOf, type ObjectNode } from '../../parse/tree';
import type { FileSet } from '../../input/file-set';
import { EMBEDDED_REFERENCE } from '../../values/reference-syntax';
import { hasManifestKeys, isStudioToken } from './recognise';
import { someToken } from './written-tokens';

const fileOf = ({ position }: ObjectNode): string => position.file;

/** The files in a manifest's folder, apart from those under another's. All, if the sets lie elsewhere. */
export function besideManifest(
  roots: readonly ObjectNode[],
  manifest: string,
  manifests: readonly string[],
): readonly ObjectNode[] {
  const folder = folderOf(manifest);
  const others = manifests
    .map(folderOf)
    .filter((other) => !isInside(other, manifest));
  const free = roots.filter(
    (root) => !others.some((other) => isInside(other, fileOf(root))),
  );
  const own = free.filter((root) => isInside(folder, fileOf(root)));
  return own.some((root) => someToken(root, () => true)) ? own : free;
}

/** A single file holds all its sets, unless its themes name files beside it. */
export function besideBundle(
  roots: readonly ObjectNode[],
  bundle: ObjectNode,
): ObjectNode[] {
  const folder = folderOf(fileOf(bundle));
  const themes = childOf(bundle, '$themes');
  const namesOthers = (themes?.kind === 'array' ? themes.items : []).some(
    (theme) => {
      const selected = childOf(theme, 'selectedTokenSets');
      return (
        selected?.kind === 'object' &&
        [...selected.members].some(
          ([name, status]) =>
            stringOf(status) !== 'disabled' && !bundle.members.has(name),
        )
      );
    },
  );
  return roots.filter((root) =>
    hasManifestKeys(root)
      ? folderOf(fileOf(root)) === folder
      : namesOthers && isInside(folder, fileOf(root)),
  );
}

/** Which spelling a file's tokens have, if they all have a type, as Tokens Studio's do. */
function spellingOf(root: ObjectNode): string | undefined {
  if (someToken(root, ({ type }) => !type)) return undefined;
  return someToken(root, ({ node }) => node.members.has('$value'))
    ? '$value'
    : 'value';
}

/**
 * With no manifest: the files with Tokens Studio's marks, and those that lie
 * beside them, are spelled like them or share references with them.
 */
export function besideMarked(
  filled: readonly ObjectNode[],
  files: FileSet,
): ObjectNode[] {
  const marked = filled.filter((root) => someToken(root, isStudioToken));
  if (marked.length === 0) return [];
  const folders = new Set(marked.map((root) => folderOf(fileOf(root))));
  const spellings = new Set(marked.flatMap((root) => spellingOf(root) ?? []));
  const own = new Set(
    filled.filter(
      (root) =>
        folders.has(folderOf(fileOf(root))) ||
        spellings.has(spellingOf(root) ?? ''),
    ),
  );
  if (own.size === filled.length) return [...filled];

  const referredBy = (root: ObjectNode): string[] =>
    Array.from(
      files.text(fileOf(root)).matchAll(EMBEDDED_REFERENCE),
      ([, path = '']) => path.split('.')[0] ?? '',
    );
  const defined = new Set([...own].flatMap((root) => [...root.members.keys()]));
  const referred = new Set([...own].flatMap(referredBy));
  return filled.filter(
    (root) =>
      own.has(root) ||
      referredBy(root).some((group) => defined.has(group)) ||
      [...root.members.keys()].some((group) => referred.has(group)),
  );
}
