import type { TokenDocument } from '../../assemble/declaration';
import { dataFiles } from '../../assemble/data-files';
import type { Format } from '../../assemble/format';
import { childOf, nodeAt, stringOf, type TreeNode } from '../../parse/tree';
import { membersOf } from '../figma/figma-export';
import { declareTokens, untypedTokens } from '../untyped/declare-tokens';
import { importsOf, TheoFiles } from './theo-files';
import { propsIn } from './theo-props';

const SECTION = /(^|[{,]\s*)["']?(props|imports|aliases)["']?\s*:/m;
const SECTIONS = ['props', 'imports', 'aliases', 'global'];

/** Theo demands a type and a category of each prop, which components' props lack. */
function hasProps(root: TreeNode, isStated = false): boolean {
  return propsIn(root).some(([, prop]) => {
    const value = childOf(prop, 'value');
    const isSorted = ['type', 'category'].every(
      (key) =>
        stringOf(childOf(prop, key) ?? nodeAt(root, ['global', key])) !==
        undefined,
    );
    return value && (isStated || isSorted || stringOf(value)?.includes('{!'));
  });
}

/** Whether a file only gathers others. Other tools have such files too. */
function hasOnlySections(root: TreeNode): boolean {
  const keys = membersOf(root).map(([key]) => key);
  return (
    keys.every((key) => SECTIONS.includes(key)) &&
    importsOf(root).some((node) =>
      /\.(ya?ml|json5?)$/.test(stringOf(node) ?? ''),
    )
  );
}

export const theoFormat: Format = {
  id: 'theo',
  read(input) {
    const { files, report } = input;
    const withSections = (paths: readonly string[]): TreeNode[] =>
      paths
        .filter((path) => SECTION.test(files.text(path)))
        .flatMap((path) => files.tree(path) ?? []);
    const paths = dataFiles(input);
    const holders = withSections(
      paths.filter((path) =>
        ['props', 'value'].every((word) => files.text(path).includes(word)),
      ),
    ).filter((root) => hasProps(root, input.isStated));
    if (holders.length === 0 && files.paths.length > 1) return undefined;
    const lists = withSections(
      paths.filter((path) => files.text(path).includes('imports')),
    ).filter(hasOnlySections);
    if (holders.length + lists.length === 0) return undefined;

    const theo = new TheoFiles(input);
    for (const root of [...holders, ...lists]) theo.load(root);
    // What a file imports may be overridden there, so only whole files count.
    const documents = Array.from(
      theo.read,
      ([file, { props }]): TokenDocument => {
        const found = theo.imported.has(file) ? [] : [...props.values()];
        return declareTokens(file, found, report);
      },
    );
    return { label: 'Theo', tokens: untypedTokens(documents, input) };
  },
};

/** The files that a Theo file imports, relative to its own folder. */
export function importedFiles(root: TreeNode): string[] {
  if (!hasOnlySections(root)) return [];
  return importsOf(root).flatMap((node) => stringOf(node) ?? []);
}
