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
