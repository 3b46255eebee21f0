import { jsonReferenceIn } from '../../parse/json-reference';
import {
  childOf,
  scalarAt,
  type ArrayNode,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';
import type { UntypedToken } from '../untyped/declare-tokens';
import { firstGuess } from '../untyped/untyped-dialect';
import {
  givenValue,
  holdsConditions,
  type GivenValue,
} from '../untyped/value-modes';
import { typesNamedIn } from '../../../model/tokens/purposes';
import { isHsl, splitAlpha } from '../../values/color';
import { curlyPath } from '../../values/reference-syntax';
import { isTextStyle } from '../../values/typography';

/** A dot between digits, as in "0.5", is part of the name. */
const SEPARATOR = /(?<!\d)\.|\.(?!\d)/;

const STEP_TYPES = ['color', 'dimension', 'duration', 'fontWeight', 'number'];

/** What a file says of itself. */
const ABOUT = /^(name|title|version|description)$/;

/** Keys that are marked as notes for a reader or a tool. */
const NOTE = /^(\$schema|[$_]+(meta(data)?|comments?|description|notes?))$/;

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

/** A list of steps, such as `[4, 8, 16]`, and not one value, such as a curve or a font stack. */
function isScale(node: ArrayNode, segments: readonly string[]): boolean {
  const [named] = typesNamedIn(segments);
  if (
    node.items.length === 0 ||
    named === 'cubicBezier' ||
    named === 'fontFamily'
  )
    return false;
  if (!named && firstGuess(node, segments)) return false;
  return node.items.every((item) => {
    const type = item.kind === 'scalar' && firstGuess(item, segments)?.type;
    return STEP_TYPES.includes(type || '') || (!!named && !!curlyPath(item));
  });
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
  if (node.kind === 'array' && isScale(node, segments))
    return node.items.flatMap((item, index) =>
      valuesAt(item, [...segments, String(index)]),
    );
  if (node.kind !== 'object') return [token];
  const pointer = node.members.size === 1 && jsonReferenceIn(node);
  if (pointer && pointer.keys.length > 0) {
    const path = pointer.keys
      .reduce<string[]>((outer, key) => segmentsOf(outer, key), [])
      .join('.');
    return [{ ...token, value: scalarAt(node, `{${path}}`) }];
  }
  if (isHsl(node) && firstGuess(node, segments)) return [token];
  const given: GivenValue = holdsConditions(node)
    ? givenValue(node)
    : splitAlpha(node);
  // A group may well have a colour and an opacity as two tokens.
  if (given.modes || (given.alpha && node.members.has('alpha')))
    return [{ ...token, ...given }];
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
    .filter(([key]) => !NOTE.test(key))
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
  const isAbout = ({ kind, position }: TreeNode): boolean =>
    kind === 'scalar' && position.parent === root && ABOUT.test(position.key);
  const tokensIn = (group: TreeNode | undefined): UntypedToken[] => {
    if (group?.kind !== 'object') return [];
    const keyframes = group.members.get('keyframes');
    if (keyframes) skipped.push(keyframes);
    return findValues(
      [...group.members].filter(
        ([key, member]) =>
          !/^(extend|keyframes)$/.test(key) && !isAbout(member),
      ),
    );
  };

  const base = tokensIn(theme);
  const added = tokensIn(theme.members.get('extend'));
  const replaced = new Set(added.map(({ segments }) => segments.join('.')));
  const kept = base.filter(({ segments }) => !replaced.has(segments.join('.')));
  return { tokens: [...kept, ...added], skipped };
}
