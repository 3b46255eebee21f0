import { sameData } from '../../model/data/same-data';
import {
  nameForUnnamed,
  namesMode,
  namesScheme,
  withoutModeWords,
} from '../modes/mode-words';
import {
  childOf,
  plainOf,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../parse/tree';
import { parseCssColor } from '../values/css-color';
import { measureOf } from '../values/measures';

/** A value for one mode that a token gives beside its own. */
export interface ValueBeside {
  mode: string;
  value: TreeNode;
  /** The token's member that holds it. */
  member: TreeNode;
}

const VALUE_AFFIX = /(?<=.)(Value|[_-]value)$|^\$?value([_-]|(?=[A-Z]))/;
const MODE_SUFFIX = /(?<=.)(Mode|Theme|[_-](mode|theme))$/;
const TABLE = /^\$?(mode|theme)s?$/;
/** Nearly every token has these, and no pattern need be tried on them. */
const USUAL_KEYS = new Set(['$type', 'type', '$description', 'description']);

/** Whether a node could stand in place of a token's value, which a flag or a note could not. */
function isLike(node: TreeNode, own: TreeNode): boolean {
  const text = stringOf(node);
  if (text?.includes('{') || parseCssColor(text ?? '')) return true;
  if (node.kind === 'scalar') return !!measureOf(String(node.value));
  if (node.kind === 'array' || own.kind !== 'object')
    return node.kind === own.kind;
  return [...node.members.keys()].some((key) => own.members.has(key));
}

/** `darkValue` says what it is. `dark` and `darkMode` count if they hold a value. */
function modeOf(
  key: string,
  value: TreeNode,
  own: TreeNode,
): string | undefined {
  const stem = key.replace(VALUE_AFFIX, '');
  const mode = stem
    .replace(MODE_SUFFIX, '')
    .replace(/^\$/, '')
    .replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
  if (stem !== key) return namesMode(mode) || mode === 'hc' ? mode : undefined;
  const isMode = namesMode(mode) && withoutModeWords(mode).length === 0;
  return isMode && isLike(value, own) ? mode : undefined;
}

/** The members of a token, or of one of its extensions, that give its value in another mode. */
export function valuesBeside(
  holder: TreeNode | undefined,
  own: TreeNode,
): ValueBeside[] {
  if (holder?.kind !== 'object') return [];
  const others: [string, TreeNode][] = [];
  for (const [key, member] of holder.members)
    if (member !== own && !USUAL_KEYS.has(key)) others.push([key, member]);
  return others.flatMap(([key, member]) => {
    if (member.kind === 'object' && TABLE.test(key)) {
      const all = [...member.members];
      const isTable =
        all.some(([mode]) => namesMode(mode)) &&
        all.every(([, value]) => !holdsValue(value) && isLike(value, own));
      return isTable
        ? all.map(([mode, value]) => ({ mode, value, member }))
        : [];
    }
    const mode = modeOf(key, member, own);
    const isToken = holdsValue(member) && !VALUE_AFFIX.test(key);
    return mode && !isToken ? { mode, value: member, member } : [];
  });
}

function holdsValue(node: TreeNode): boolean {
  const value = childOf(node, '$value') ?? childOf(node, 'value');
  return !!value && !childOf(node, 'unit');
}

/** Takes such values out of a token's extensions, where they lie at the top or under a team's own key. */
export function takeValuesBeside(
  extensions: Map<string, TreeNode>,
  own: TreeNode,
): ValueBeside[] {
  const taken: ValueBeside[] = [];
  function take(members: Map<string, TreeNode>): void {
    const holder: ObjectNode = {
      kind: 'object',
      position: own.position,
      members,
    };
    for (const one of valuesBeside(holder, own)) {
      taken.push(one);
      members.delete(one.member.position.key);
    }
  }
  take(extensions);
  for (const [name, extension] of extensions) {
    if (extension.kind !== 'object') continue;
    const members = new Map(extension.members);
    take(members);
    if (members.size === extension.members.size) continue;
    if (members.size > 0) extensions.set(name, { ...extension, members });
    else extensions.delete(name);
  }
  return taken;
}

/** Modes that name both ends leave no room for one more. */
const OPPOSITES = [
  ['light', 'dark'],
  ['mobile', 'desktop'],
];

/** The token's own value first: as the mode that repeats it, or under the name that the others leave for it. */
export function withOwnMode(
  own: TreeNode,
  others: readonly Pick<ValueBeside, 'mode' | 'value'>[],
): Map<string, TreeNode> {
  const modes = new Map(others.map(({ mode, value }) => [mode, value]));
  const isWhole = OPPOSITES.some((pair) =>
    pair.every((mode) => modes.has(mode)),
  );
  const twin = [...modes].find(([, value]) =>
    sameData(plainOf(value), plainOf(own)),
  );
  if (isWhole && twin) return new Map([twin, ...modes]);
  // A token that only varies in contrast must get the name that its neighbours with a dark value get.
  const names = [...modes.keys()].map((mode) =>
    mode !== 'light' && (namesScheme(mode) || mode === 'hc') ? 'dark' : mode,
  );
  const name = modes.has('default') ? 'default' : nameForUnnamed(names);
  return new Map([[name, own], ...modes]);
}
