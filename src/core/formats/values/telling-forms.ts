import { childOf, stringOf, type TreeNode } from '../parse/tree';
import { isHsl } from './color';
import type { ReadableType } from './composite-parts';
import { isHslTriplet } from './css-color';
import { isGradientText } from './gradient';
import { isLengthUnit, isTimeUnit, measureIn } from './measures';
import { fitsType } from './parse-value';
import { spelledOut } from './shorthands';
import { isTextStyle } from './typography';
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

function typeOfList(items: TreeNode[]): ReadableType | undefined {
  if (items.some((item) => childOf(item, 'offsetX'))) return 'shadow';
  if (items.some((item) => childOf(item, 'position'))) return 'gradient';
  const isNumber = (item: TreeNode): boolean =>
    item.kind === 'scalar' && typeof item.value === 'number';
  return items.length === 4 && items.every(isNumber)
    ? 'cubicBezier'
    : undefined;
}

function typeOfUnit(unit: string): ReadableType | undefined {
  if (isTimeUnit(unit)) return 'duration';
  // A percentage could as well be an opacity.
  return isLengthUnit(unit) && unit !== '%' ? 'dimension' : undefined;
}

/** The forms in which a reference stays an alias, even a broken one. */
export function typeOfText(
  node: TreeNode,
  context: ValueContext,
): ReadableType | undefined {
  const text = stringOf(node)?.trim() ?? '';
  // One that no paint style can follow, such as a radial one, stays text.
  if (isGradientText(node))
    return fitsType('gradient', node, context) ? 'gradient' : undefined;
  if (context.trial(() => spelledOut('shadow', node, context))) return 'shadow';
  if (context.trial(() => spelledOut('border', node, context))) return 'border';
  // Not by name: "black" is a font weight too.
  if (/^#|^[\w-]+\(/.test(text) && fitsType('color', node, context))
    return 'color';
  if (!context.dialect.functions || !text.includes('{')) return undefined;
  const result = context.trial(() => context.compute(node));
  if (result?.kind !== 'quantity') return undefined;
  if (result.unit === '' || result.isShare) return 'number';
  return typeOfUnit(result.unit) ?? 'dimension';
}

/** The type of a value with its references filled in, where its form leaves no doubt. */
export function typeOfLiteral(
  node: TreeNode,
  context: ValueContext,
): ReadableType | undefined {
  if (node.kind === 'array') return typeOfList(node.items);
  if (node.kind === 'scalar' && typeof node.value === 'boolean')
    return 'boolean';
  const text = stringOf(node)?.trim() ?? '';
  if (text.startsWith('cubic-bezier(')) return 'cubicBezier';
  if (context.dialect.isCss && isHslTriplet(text)) return 'color';
  // A scale of sizes may have the keys `s` and `l` too.
  if (isHsl(node) && fitsType('color', node, context)) return 'color';
  if (childOf(node, 'width') && childOf(node, 'style')) return 'border';
  return (
    typeOfUnit(measureIn(node, context)?.unit ?? '') ??
    (isTextStyle(node) ? 'typography' : undefined) ??
    TELLING_KEYS.find(([key]) => childOf(node, key))?.[1]
  );
}
