import { childOf, stringOf, type TreeNode } from '../parse/tree';
import type { ReadableType } from './composite-parts';
import { parseCssColor } from './css-color';
import { isLengthUnit, isTimeUnit, measureIn } from './measures';
import type { ValueContext } from './value-context';

/** Keys that only one type of value has. */
const TELLING_KEYS: [string, ReadableType][] = [
  ['colorSpace', 'color'],
  ['hex', 'color'],
  ['dashArray', 'strokeStyle'],
  ['timingFunction', 'transition'],
  ['offsetX', 'shadow'],
  ['offsetY', 'shadow'],
  ['fontFamily', 'typography'],
  ['fontSize', 'typography'],
];

/** The type of a literal, where its form leaves no doubt. */
export function inferType(
  node: TreeNode,
  context: ValueContext,
): ReadableType | undefined {
  if (node.kind === 'array') return inferListType(node.items);
  if (node.kind === 'scalar') {
    if (typeof node.value === 'number') return 'number';
    if (typeof node.value === 'boolean') return 'boolean';
  }
  const unit = measureIn(node, context)?.unit ?? '';
  if (isTimeUnit(unit)) return 'duration';
  // A percentage could as well be an opacity.
  if (isLengthUnit(unit) && unit !== '%') return 'dimension';

  // Not by name: "black" is a font weight too.
  const text = stringOf(node) ?? '';
  if (/[#(]/.test(text) && parseCssColor(text)) return 'color';
  if (text.startsWith('cubic-bezier(')) return 'cubicBezier';
  if (childOf(node, 'width') && childOf(node, 'style')) return 'border';
  return TELLING_KEYS.find(([key]) => childOf(node, key))?.[1];
}

function inferListType(items: TreeNode[]): ReadableType | undefined {
  if (items.some((item) => childOf(item, 'offsetX'))) return 'shadow';
  if (items.some((item) => childOf(item, 'position'))) return 'gradient';
  const isNumber = (item: TreeNode): boolean =>
    item.kind === 'scalar' && typeof item.value === 'number';
  return items.length === 4 && items.every(isNumber)
    ? 'cubicBezier'
    : undefined;
}
