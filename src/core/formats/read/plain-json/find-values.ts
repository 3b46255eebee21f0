import { childOf, type ObjectNode, type TreeNode } from '../../parse/tree';
import type { UntypedToken } from '../untyped/declare-tokens';
import { isTextStyle } from '../../values/typography';

/** A dot between digits, as in "0.5", is part of the name. */
const SEPARATOR = /(?<!\d)\.|\.(?!\d)/;

/** A flat key may repeat the groups around it, as "colors.red" in "colors". */
function segmentsOf(outer: readonly string[], key: string): string[] {
  const parts = key.replace(/^--/, '').split(SEPARATOR);
  const own = parts.includes('') ? [key] : parts;
  const repeats =
    own.length > outer.length &&
    outer.every((name, index) => name === own[index]);
  return repeats ? own : [...outer, ...own];
}

/** Tailwind's `[size, lineHeight]` and `[value, { lineHeight, … }]`. */
function companionsOf(
  node: TreeNode,
  [group]: readonly string[],
): [string, TreeNode][] | undefined {
  if (node.kind !== 'array' || node.items.length > 2) return undefined;
  if (group !== 'fontSize' && group !== 'fontFamily') return undefined;
  const [, second] = node.items;
  if (second?.kind === 'object') return [...second.members];
  if (group === 'fontFamily') return undefined;
  return second ? [['lineHeight', second]] : [];
}

function valuesAt(node: TreeNode, segments: string[]): UntypedToken[] {
  const token = { segments, node, value: node, details: {} };
  const companions = companionsOf(node, segments);
  if (companions) {
    const [outer, name] = [segments.slice(0, -1), segments.at(-1)];
    return [
      { ...token, value: childOf(node, '0') ?? node },
      ...companions.map(([key, value]) => ({
        segments: [...outer, `${name}-${key}`],
        names: [key],
        node: value,
        value,
        details: {},
      })),
    ];
  }
  if (node.kind !== 'object') return [token];
  const { members } = node;
  const value = members.get('value');
  if (value && members.has('unit')) return [token];
  // How d2c notes where a value came from.
  if (value && (members.has('source') || members.has('css_var'))) {
    return [{ ...token, value }];
  }
  if (segments.length > 1 && isTextStyle(node)) return [token];
  return findValues(members, segments);
}

/** Every value under some keys, as a token. */
export function findValues(
  members: Iterable<readonly [string, TreeNode]>,
  outer: readonly string[] = [],
): UntypedToken[] {
  return [...members]
    .filter(([key]) => key !== '$schema')
    .flatMap(([key, member]) => valuesAt(member, segmentsOf(outer, key)));
}

export interface Theme {
  tokens: UntypedToken[];
  /** The settings around the theme, and its animations' keyframes. */
  skipped: TreeNode[];
}

/** The tokens of a plain file, or of the `theme` in a Tailwind config. */
export function findTheme(root: ObjectNode): Theme {
  const inner = root.members.get('theme');
  const isConfig =
    inner?.kind === 'object' &&
    [...root.members.values()].every(
      (member) => member === inner || member.kind !== 'object',
    );
  const theme = isConfig ? inner : root;
  const skipped = isConfig
    ? [...root.members.values()].filter((member) => member !== inner)
    : [];
  const tokensIn = (group: TreeNode | undefined): UntypedToken[] => {
    if (group?.kind !== 'object') return [];
    const keyframes = group.members.get('keyframes');
    if (keyframes) skipped.push(keyframes);
    return findValues(
      [...group.members].filter(([key]) => !/^(extend|keyframes)$/.test(key)),
    );
  };

  const base = tokensIn(theme);
  const added = tokensIn(theme.members.get('extend'));
  const replaced = new Set(added.map(({ segments }) => segments.join('.')));
  const kept = base.filter(({ segments }) => !replaced.has(segments.join('.')));
  return { tokens: [...kept, ...added], skipped };
}
