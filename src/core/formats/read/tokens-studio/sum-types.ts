import { scalarAt, stringOf, type TreeNode } from '../../parse/tree';
import { isEvidentSum } from '../../values/bare-sums';
import { unitsIn } from '../../values/calculate';
import type { ValueType } from '../../values/composite-parts';
import { EMBEDDED_REFERENCE } from '../../values/reference-syntax';
import { firstGuess } from '../untyped/untyped-dialect';

/**
 * Tokens Studio works out a sum under any type. Where the type does not say
 * what the result is, its unit or else its names do. Undefined for other values.
 */
export function typeOfSum(
  value: TreeNode,
  names: readonly string[],
): ValueType | undefined {
  const text = stringOf(value)?.trim();
  if (text === undefined || !isEvidentSum(text, true)) return undefined;
  const [unit = ''] = unitsIn(text.replace(EMBEDDED_REFERENCE, '1'));
  const { type } = firstGuess(scalarAt(value, `2${unit}`), names) ?? {};
  if (type === 'dimension' || type === 'duration') return type;
  return isEvidentSum(text, false) ? 'number' : undefined;
}
