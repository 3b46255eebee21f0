import { baseName, folderOf } from '../../../../model/data/file-paths';
import { groupBy } from '../../../../model/data/group-by';
import { slug } from '../../../../model/tokens/slug';
import { childOf, nodeAt, stringOf, type TreeNode } from '../../../parse/tree';
import { membersOf } from '../../figma/figma-export';
import { stemOf } from '../../figma/mode-file';
import { propertyOf } from '../exported/keyed-tokens';
import { itemsOf } from '../exported/made-nodes';

const META = ['$extensions', 'tokens-bruecke-meta'];

/** The collections that the plugin's note lists. Until 2024 that note was `$meta`. */
function listIn(root: TreeNode): TreeNode | undefined {
  return (
    nodeAt(root, ['$meta', 'variableCollections']) ??
    nodeAt(root, [...META, 'variableCollections'])
  );
}

interface Found {
  keys: string[];
  node: TreeNode;
}

/** A variable or a style, and where it belongs. */
export interface BrueckeEntry {
  node: TreeNode;
  segments: string[];
  /** The groups of its name in Figma. */
  names: string[];
  /** Absent in an export that omits collections' names. */
  collection?: string;
  /** Its one mode, where a file or a group holds each. */
  mode?: string;
}

/** Also one that has lost its value. A group may have a type too. */
function isToken(node: TreeNode): boolean {
  if (childOf(node, '$value')) return true;
  if (stringOf(propertyOf(node, 'type')) === undefined) return false;
  return !membersOf(node).some(
    ([key, member]) => !key.startsWith('$') && childOf(member, '$value'),
  );
}

function* tokensIn(group: TreeNode, keys: string[]): Generator<Found> {
  for (const [key, node] of membersOf(group)) {
    if (key.startsWith('$') || (key === 'value' && isToken(group))) continue;
    if (isToken(node)) yield { keys: [...keys, key], node };
    yield* tokensIn(node, [...keys, key]);
  }
}

/** Only a variable has this, and it is empty if there is one mode. */
export function modeTableOf(node: TreeNode): TreeNode | undefined {
  const table = nodeAt(node, ['$extensions', 'mode']);
  return table?.kind === 'object' ? table : undefined;
}

/** Without the plugin's own note, only its mix of key styles gives it away. */
export function isBrueckeExport(root: TreeNode): boolean {
  return (
    (nodeAt(root, META) ?? listIn(root)) !== undefined ||
    [...tokensIn(root, [])].some(
      ({ node }) => childOf(node, 'value') && modeTableOf(node),
    )
  );
}

/** The plugin can write `Collection.tokens.json` or `Collection/Mode.tokens.json`, with no top group. */
function splitOf(
  root: TreeNode,
  found: readonly Found[],
  listed: readonly string[],
): Pick<BrueckeEntry, 'collection' | 'mode'> {
  const { file } = root.position;
  const named = (text: string): string | undefined =>
    listed.find((name) => slug(name) === slug(text));
  const inFolder = named(baseName(folderOf(file)));
  if (inFolder !== undefined && !found.some(({ node }) => modeTableOf(node)))
    return { collection: inFolder, mode: stemOf(file) };
  const isWhole = listed.some((name) => childOf(root, name));
  return isWhole ? {} : { collection: named(stemOf(file)) };
}

function collectionOf(
  { keys, node }: Found,
  listed: readonly string[],
): string | undefined {
  const above = listed.find((name) => keys.join('/').startsWith(`${name}/`));
  if (above !== undefined) return above;
  // Styles have top groups of their own, which are not listed.
  if (listed.length === 0 || !modeTableOf(node)) return keys[0];
  return listed.length === 1 ? listed[0] : undefined;
}

export function brueckeEntries(root: TreeNode): BrueckeEntry[] {
  const listed = itemsOf(listIn(root))
    .map(stringOf)
    .filter((name) => name !== undefined);
  const all = [...tokensIn(root, [])];
  const split = splitOf(root, all, listed);
  const entries = all.map(({ keys, node }): BrueckeEntry => {
    const collection =
      stringOf(nodeAt(node, ['$extensions', 'figma', 'collection', 'name'])) ??
      split.collection ??
      collectionOf({ keys, node }, listed);
    const groups = collection?.split('/') ?? [];
    const hasTop =
      keys.length > groups.length &&
      groups.every((group, index) => keys[index] === group);
    const names = hasTop ? keys.slice(groups.length) : keys;
    const isCut = !hasTop && split.collection !== undefined;
    const segments = isCut ? [...groups, ...keys] : keys;
    return { node, segments, names, collection, mode: split.mode };
  });
  return [...groupBy(entries, ({ collection }) => collection).values()].flatMap(
    withGroupsAsModes,
  );
}

export function variableIdOf(node: TreeNode): TreeNode | undefined {
  const extensions = propertyOf(node, 'extensions');
  return childOf(childOf(extensions, 'figma') ?? extensions, 'variableId');
}

/** Early versions write a group for each mode, so each variable's id is in all of them. */
function withGroupsAsModes(entries: BrueckeEntry[]): BrueckeEntry[] {
  const byId = groupBy(entries, ({ node }) => stringOf(variableIdOf(node)));
  const areModes = [...byId].every(
    ([id, same]) =>
      id !== undefined &&
      same.length > 1 &&
      same.every(({ node, names }) => !modeTableOf(node) && names.length > 1) &&
      new Set(same.map(({ names }) => names.slice(1).join('/'))).size === 1,
  );
  if (!areModes) return entries;
  return entries.map((entry) => {
    const [mode, ...names] = entry.names;
    const top = entry.segments.slice(0, -entry.names.length);
    return { ...entry, mode, names, segments: [...top, ...names] };
  });
}
