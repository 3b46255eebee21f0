import { LIMITS } from '../../../model/data/limits';
import { typesNamedIn } from '../../../model/tokens/purposes';
import { stringOf, unknownIn, type Position } from '../../parse/tree';
import { isTopic } from '../../input/code-names';
import {
  objectOf,
  textOf,
  type CodeValue,
  type ObjectValue,
} from '../javascript/code-value';
import { findTheme } from '../plain-json/find-values';
import { looksLikeTokens } from '../plain-json/looks-like-tokens';
import type { Root } from './exported-roots';
import { subjectOf } from './factories';
import type { ThemeToken } from './theme-modes';
import { unwrapTokenObjects } from './token-objects';
import type { ValueTree, ValueTrees } from './value-trees';

/** What the theme of a component library has beside its tokens. */
const SETTING =
  /^(styles|globalCss|globalStyles|overrides|variants|recipes|slotRecipes|plugins|config|mixins|props|utils|direction|cssVariables|cssVarPrefix|primaryColor|primaryShade|defaultRadius|defaultColorScheme|initialColorModeName|mode|type)$/;
const STYLES_OF_COMPONENT =
  /^(styleOverrides|defaultProps|baseStyle|variants|styles|classNames)$/;
const PALETTE_SETTING = /^(mode|type|contrastThreshold|tonalOffset)$/;

export interface Theme {
  root: Root;
  tree: ValueTree;
  tokens: ThemeToken[];
  /** Keys that hold no tokens. */
  skipped: Pick<Position, 'file' | 'line' | 'column' | 'key'>[];
}

function stylesComponents(key: string, value: CodeValue): boolean {
  if (key !== 'components') return false;
  if (value.kind !== 'object') return true;
  return [...value.members.values()].some(
    ({ value: inner }) =>
      inner.kind !== 'scalar' &&
      (inner.kind !== 'object' ||
        [...inner.members.keys()].some((name) =>
          STYLES_OF_COMPONENT.test(name),
        )),
  );
}

/** The root's value as an object whose keys are the first names of its tokens. */
export function topOf({ value, group, place, file }: Root): ObjectValue {
  const start = place.file === file ? place : { file, line: 1, column: 1 };
  if (group === undefined && value.kind === 'object')
    return { ...value, members: new Map(value.members), place: start };
  const top = objectOf([], start);
  top.members.set(group ?? 'value', { value, place });
  return top;
}

/** `transitionProperty.colors` names CSS properties, and is no slip in a colour. */
function listsProperties({ segments }: Pick<ThemeToken, 'segments'>): boolean {
  return /^transition\.?property\./i.test(segments.join('.'));
}

export function themeOf(root: Root, trees: ValueTrees): Theme {
  const top = topOf(root);
  const skipped: Theme['skipped'] = [];
  for (const [key, { value, place }] of root.group ? [] : top.members) {
    if (!SETTING.test(key) && !stylesComponents(key, value)) continue;
    top.members.delete(key);
    skipped.push({ ...place, key });
  }
  const tree = trees.treeOf(top, root.isConfigured ? LIMITS.nesting : 0);
  unwrapTokenObjects(tree.root);
  const found = findTheme(tree.root);
  skipped.push(
    ...tree.functions,
    ...found.skipped.map(({ position }) => position),
  );
  const tokens = found.tokens
    .filter(
      ({ segments }) =>
        !(
          segments.at(-2) === 'palette' &&
          PALETTE_SETTING.test(segments.at(-1) ?? '')
        ),
    )
    .map((token) => ({
      ...token,
      file: root.file,
      mode: root.mode,
      type: listsProperties(token) ? ('string' as const) : token.type,
    }));
  return { root, tree, tokens, skipped };
}

/** It only picks from a palette that lies elsewhere: `['sky', 'rose']`, or `{ border: 500 }`. */
function picksColors({ value, group = '' }: Root): boolean {
  if (!/colou?r|palette/i.test(group)) return false;
  if (value.kind === 'array')
    return value.items.every((item) => /^[a-z]+$/.test(textOf(item) ?? ''));
  return (
    value.kind === 'object' &&
    value.members.size > 0 &&
    [...value.members.values()].every(
      ({ value: shade }) =>
        shade.kind === 'scalar' &&
        typeof shade.value === 'number' &&
        /^(50|[1-9][05]0)$/.test(String(shade.value)),
    )
  );
}

/** Whether it shows by itself that it is tokens. */
export function isCertain({ root, tokens }: Theme): boolean {
  if (picksColors(root)) return false;
  const known = tokens.filter(({ value }) => !unknownIn(value));
  if (!root.isConfigured) return looksLikeTokens(known);
  // A config that only points at a style sheet's properties defines nothing.
  return known.some(
    ({ value }) =>
      value.kind !== 'scalar' || !stringOf(value)?.includes('var(--'),
  );
}

/** Whether it is tokens, given that others beside it are. */
export function isLikely({ root, tokens, tree }: Theme): boolean {
  if (root.isConfigured || picksColors(root)) return false;
  if (tokens.length === 0) return tree.gaps.length > 0;
  const isKnown = tokens.some(({ value }) => !unknownIn(value));
  if (isKnown && looksLikeTokens(tokens, true)) return true;
  if (isKnown && root.isDefault && isTopic(subjectOf(root.file))) return true;
  const named = tokens.filter(
    ({ segments }) =>
      typesNamedIn(segments).length > 0 || isTopic(segments[0] ?? ''),
  );
  return named.length * 2 >= tokens.length || !!root.mode;
}
