import { scalarAt, stringOf, type TreeNode } from '../parse/tree';
import { parseCssColor, startsAsColor } from './css-color';
import { callIn, itemsOf, wordsOf } from './css-syntax';
import { isMathFunction } from './math-functions';
import { isLengthUnit, measureOf } from './measures';
import { peek, type ValueContext } from './value-context';

export const STROKE_KEYWORDS =
  'solid dashed dotted double groove ridge outset inset'.split(' ');

/** `unknown` is a reference that leads nowhere, which only its place can explain. */
type WordKind = 'color' | 'length' | 'layers' | 'unknown' | 'other';

interface Word {
  node: TreeNode;
  /** In lower case, with references filled in. */
  text: string;
  kind: WordKind;
}

function kindOfText(text: string): WordKind {
  const unit = measureOf(text)?.unit;
  if (unit === '' || isLengthUnit(unit ?? '')) return 'length';
  if (isMathFunction(callIn(text)?.name ?? '')) return 'length';
  const isColor =
    /^(color-mix\(|light-dark\(|currentcolor$)/.test(text) ||
    startsAsColor(text) ||
    parseCssColor(text) !== undefined;
  return isColor ? 'color' : 'other';
}

function wordAt(node: TreeNode, context: ValueContext): Word {
  const alias = context.alias(node);
  const kind = alias && peek(alias, node, context)?.kind;
  const text = context.textBehind(node)?.trim().toLowerCase() ?? '';
  if (kind === 'color') return { node, text, kind };
  if (kind === 'dimension' || kind === 'number')
    return { node, text, kind: 'length' };
  if (kind === 'composite' || kind === 'list')
    return { node, text, kind: 'layers' };
  return { node, text, kind: alias && !kind ? 'unknown' : kindOfText(text) };
}

function wordsIn(text: string, node: TreeNode, context: ValueContext): Word[] {
  const words = wordsOf(text);
  // Looking at each word of a long text would tell nothing more.
  if (words.length > 6) return [];
  return words.map((word) => wordAt(scalarAt(node, word), context));
}

function colorAmong(words: readonly Word[]): Word | undefined {
  return (
    words.find(({ kind }) => kind === 'color') ??
    words.slice(-1).find(({ kind }) => kind === 'unknown')
  );
}

const isLength = ({ kind }: Word): boolean =>
  kind === 'length' || kind === 'unknown';

function objectAt(node: TreeNode, parts: Record<string, TreeNode>): TreeNode {
  const members = new Map(Object.entries(parts));
  return { kind: 'object', position: node.position, members };
}

function layerOf(all: Word[], node: TreeNode): TreeNode | undefined {
  if (all.length === 1 && all[0]?.kind === 'layers') return all[0].node;
  const words = all.filter(({ text }) => text !== 'inset');
  const color = colorAmong(words);
  const lengths = words.filter((word) => word !== color);
  const zero = scalarAt(node, '0');
  const [offsetX, offsetY, blur = zero, spread = zero, extra] = lengths.map(
    (word) => word.node,
  );
  if (!color || !offsetX || !offsetY || extra || !lengths.every(isLength))
    return undefined;
  const inset = words.length < all.length && { inset: scalarAt(node, true) };
  const parts = { color: color.node, offsetX, offsetY, blur, spread };
  return objectAt(node, { ...parts, ...inset });
}

function shadowIn(node: TreeNode, context: ValueContext): TreeNode | undefined {
  const items: TreeNode[] = [];
  for (const text of itemsOf(stringOf(node) ?? '')) {
    const layer = layerOf(wordsIn(text, node, context), node);
    if (!layer) return undefined;
    items.push(layer);
  }
  return items.length > 1
    ? { kind: 'array', position: node.position, items }
    : items[0];
}

/** CSS takes the three in any order. */
function borderIn(node: TreeNode, context: ValueContext): TreeNode | undefined {
  const words = wordsIn(stringOf(node) ?? '', node, context);
  const style = words.find(({ text }) => STROKE_KEYWORDS.includes(text));
  const others = words.filter((word) => word !== style);
  const color = colorAmong(others);
  const width = others.find((word) => word !== color && isLength(word));
  if (!style || !color || !width || words.length > 3) return undefined;
  const parts = { color: color.node, width: width.node, style: style.node };
  return objectAt(node, parts);
}

const SPELLERS = { shadow: shadowIn, border: borderIn };

/** A CSS `box-shadow` or `border` as the parts that DTCG would write, with its references in place. */
export function spelledOut(
  type: keyof typeof SPELLERS,
  node: TreeNode,
  context: ValueContext,
): TreeNode | undefined {
  if (!/[\s,]/.test(stringOf(node) ?? '')) return undefined;
  const spell = SPELLERS[type];
  const direct = spell(node, context);
  if (direct) return direct;
  // One reference may stand for several words, and can then be no alias.
  const filled = context.textBehind(node);
  if (filled === undefined || filled === stringOf(node)) return undefined;
  return (
    spell(scalarAt(node, filled), context) &&
    spell(context.literal(node), context)
  );
}
