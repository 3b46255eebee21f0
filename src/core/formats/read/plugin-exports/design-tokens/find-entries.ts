import { folderOf } from '../../../../model/data/file-paths';
import {
  assumeBareNumber,
  settleBareNumber,
} from '../../../assemble/bare-number';
import type { FormatInput } from '../../../assemble/format';
import { childOf, stringOf, type TreeNode } from '../../../parse/tree';
import { numberIn } from '../../../values/scalars';
import { membersOf } from '../../figma/figma-export';
import { propertyOf } from '../exported/keyed-tokens';
import { rootsMatching } from '../exported/plugin-export';

const EXTENSION_KEY = 'org.lukasoppermann.figmaDesignTokens';

const CUSTOM_TYPE =
  /^custom-(fontStyle|shadow|gradient|grid|spacing|radius|stroke|transition|opacity)$/;
const PLAIN_TYPE = /^(color|dimension|number|string|boolean)$/;
const STUDIO_TYPE =
  /^(spacing|sizing|borderRadius|borderWidth|boxShadow|font(Sizes|Families|Weights)|lineHeights)$/;
const MAY_BE_MARKED =
  /org\.lukasoppermann\.figmaDesignTokens|"(exportKey|blendMode|pixel)"|"custom-[a-z]/;

/** A token, or a style whose parts or layers are members of their own. */
export interface Entry {
  keys: string[];
  node: TreeNode;
}

export function typeNameOf(node: TreeNode | undefined): string | undefined {
  return stringOf(propertyOf(node, 'type'));
}

/** The plugin's note on a variable or style. Its settings can leave that out. */
export function markOf(node: TreeNode): TreeNode | undefined {
  return childOf(propertyOf(node, 'extensions'), EXTENSION_KEY);
}

/** What a style of the plugin's "original" format is. */
export function categoryOf(node: TreeNode): string | undefined {
  return stringOf(childOf(node, 'category'));
}

export function isToken(node: TreeNode): boolean {
  const value = propertyOf(node, 'value');
  return value !== undefined && (value.kind !== 'object' || !!typeNameOf(node));
}

/** A style's fills, effects or grids, if it has several. A blur is written as null. */
export function layersOf(node: TreeNode): TreeNode[] {
  const layers = membersOf(node).filter(([key]) => /^\d+$/.test(key));
  const isList = layers.every(([key], index) => key === String(index));
  return isList ? layers.map(([, layer]) => layer) : [];
}

/** With no mark, only a description tells the layers of a shadow from a scale of shadows. */
function isStyle(node: TreeNode): boolean {
  if (markOf(node) ?? categoryOf(node)) return true;
  const layers = layersOf(node);
  return (
    layers.length > 1 &&
    layers.every(
      (layer) =>
        layer.kind === 'scalar' ||
        (typeNameOf(layer) === 'custom-shadow' &&
          !markOf(layer) &&
          !propertyOf(layer, 'description')),
    ) &&
    layers.some(({ kind }) => kind === 'object')
  );
}

const OWN_KEY = /^(\$.*|value|extensions|\d+)$/;

/** The plugin merges a style with the group of the same name, so an entry may hold others. */
export function entriesIn(group: TreeNode, keys: string[] = []): Entry[] {
  return membersOf(group).flatMap(([key, node]) =>
    key.startsWith('$') ? [] : entriesAt(node, [...keys, key]),
  );
}

function entriesAt(node: TreeNode, keys: string[]): Entry[] {
  const isSlip = typeNameOf(node) !== undefined;
  if (!isToken(node) && !isStyle(node) && !isSlip) return entriesIn(node, keys);
  const inner = membersOf(node).flatMap(([key, member]) => {
    const isEntry = markOf(member) ?? categoryOf(member);
    const isPart =
      categoryOf(node) !== undefined ||
      (OWN_KEY.test(key) && !(isToken(node) && /^\d+$/.test(key)));
    return isEntry || !isPart ? entriesAt(member, [...keys, key]) : [];
  });
  return [{ keys, node }, ...inner];
}

function isMarked({ node }: Entry): boolean {
  const type = typeNameOf(node) ?? '';
  const layers = layersOf(node).map(typeNameOf);
  if ([type, ...layers].some((name) => CUSTOM_TYPE.test(name ?? '')))
    return true;
  // With DTCG's keys and types, a mark on a style changes nothing.
  if (childOf(node, '$value')) return !!childOf(markOf(node), 'collection');
  if (markOf(node)) return true;
  if (categoryOf(node) && childOf(node, 'exportKey')) return true;
  const value = childOf(node, 'value');
  if (stringOf(childOf(node, 'unit')) === 'pixel') return type === 'number';
  if (categoryOf(node) !== undefined)
    return entriesIn(node).some((part) => isMarked(part));
  return (
    type === 'color' &&
    stringOf(childOf(node, 'blendMode')) !== undefined &&
    /^#[\da-f]{8}$/i.test(stringOf(value) ?? '')
  );
}

/** Whether the plugin could have written it: a plain type, and no unit or sum. */
function isPlain({ node }: Entry): boolean {
  const [type = '', value] = [typeNameOf(node), childOf(node, 'value')];
  if (!PLAIN_TYPE.test(type) || value?.kind !== 'scalar') return false;
  const isNumeric = type === 'number' || type === 'dimension';
  return (
    !isNumeric ||
    numberIn(value) !== undefined ||
    /^\{[^{}]+\}$/.test(String(value.value))
  );
}

/** Tokens Studio can import these files, marks and all. */
function isStudios(root: TreeNode): boolean {
  if (childOf(root, '$themes') ?? childOf(root, '$metadata')) return true;
  const types = entriesIn(root).flatMap(({ node }) => typeNameOf(node) ?? []);
  return (
    types.some((type) => STUDIO_TYPE.test(type)) &&
    !types.some((type) => CUSTOM_TYPE.test(type))
  );
}

/** Style Dictionary takes a bare dimension for rem, so with no mark, pixels are a guess. */
function countsInPixels(
  entries: readonly Entry[],
  input: FormatInput,
): boolean {
  const [example] = entries.flatMap(({ node: token }) => {
    const node = childOf(token, 'value');
    const value = node && numberIn(node);
    return node && value && typeNameOf(token) === 'dimension'
      ? { node, value }
      : [];
  });
  if (!example || input.isStated) return true;
  if (input.config.bareNumber === 'rem') return false;
  if (input.config.bareNumber) settleBareNumber(input);
  else assumeBareNumber('px', example, input);
  return true;
}

/** The plugin's files, and those beside them that have the same shape but no mark. */
export function findFiles(input: FormatInput): TreeNode[] {
  const marked = new Set(
    rootsMatching(MAY_BE_MARKED, input).filter(
      (root) => entriesIn(root).some(isMarked) && !isStudios(root),
    ),
  );
  const folders = new Set(
    Array.from(marked, ({ position }) => folderOf(position.file)),
  );
  const candidates = input.candidates.filter(
    (path) => input.isStated === true || folders.has(folderOf(path)),
  );
  const typed = rootsMatching(
    /"type"\s*:\s*"(color|dimension|number|string|boolean)"/,
    {
      ...input,
      candidates,
    },
  );
  const plain = typed.filter((root) => {
    const entries = marked.has(root) ? [] : entriesIn(root);
    return (
      entries.length > 0 &&
      entries.every(isPlain) &&
      !isStudios(root) &&
      countsInPixels(entries, input)
    );
  });
  return [...marked, ...plain];
}
