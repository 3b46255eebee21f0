import { scaled } from '../../model/data/decimals';
import type { TokenValue } from '../../model/tokens/token-value';
import type { TreeNode } from '../parse/tree';
import { parseDimension } from './measures';
import { numberIn } from './scalars';
import type { ValueContext } from './value-context';

/** No line is this few pixels high, so a bare number up to it is a multiplier. */
export const MAX_MULTIPLIER = 3;

/** Whether a bare line height is pixels. In DTCG it never is, so a large one gets a warning. */
export function isPixelHeight(
  height: number,
  node: TreeNode,
  context: ValueContext,
): boolean {
  if (height <= MAX_MULTIPLIER) return false;
  if (!context.dialect.isStrict) return true;
  const message = `In DTCG a line height is a multiplier, so ${height} is ${scaled(height, 100)}% of the font size. If pixels are meant, divide it by the font size.`;
  context.warn('IMPLAUSIBLE_VALUE', message, node);
  return false;
}

/** DTCG wants a multiplier, but older files give a length. */
export function parseLineHeight(
  node: TreeNode,
  context: ValueContext,
): TokenValue {
  const value = numberIn(node);
  if (value === undefined) return parseDimension(node, context);
  return isPixelHeight(value, node, context)
    ? { kind: 'dimension', value, unit: 'px' }
    : { kind: 'number', value };
}

/** A percentage of the font size, as a multiplier or in ems. Any other value stays. */
export function withoutPercent(
  purpose: string | undefined,
  given: TokenValue,
): TokenValue {
  if (given.kind !== 'dimension' || given.unit !== '%') return given;
  const value = scaled(given.value, 0.01);
  if (purpose === 'lineHeight') return { kind: 'number', value };
  return purpose === 'letterSpacing' ? { ...given, value, unit: 'em' } : given;
}

/** A letter spacing of fewer pixels than this cannot be seen. */
const LEAST_SPACING = 0.05;

/** DTCG has no bare letter spacing, and a tiny one is mostly meant in ems. */
export function doubtBareSpacing(
  spacing: TokenValue,
  node: TreeNode,
  context: ValueContext,
): void {
  if (!context.dialect.isStrict || numberIn(node) === undefined) return;
  if (spacing.kind !== 'dimension' || spacing.unit !== 'px') return;
  const { value } = spacing;
  if (value === 0 || Math.abs(value) > LEAST_SPACING) return;
  const message = `This letter spacing has no unit, so it is ${value} px, which cannot be seen. If ems are meant, write "${value}em".`;
  context.warn('IMPLAUSIBLE_VALUE', message, node);
}
