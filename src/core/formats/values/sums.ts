import { count, LIMITS } from '../../model/data/limits';
import { FONT_WEIGHTS } from '../../model/tokens/font-weights';
import type { TokenValue } from '../../model/tokens/token-value';
import { valueText } from '../../model/tokens/value-text';
import { stringOf, type TreeNode } from '../parse/tree';
import { calculate, type Calculation, type Operand } from './calculate';
import { measureOf } from './measures';
import { ExpressionFault, quantity } from './quantity';
import { notA } from './value-context';

/** The result of a value that is a sum with no `calc()` around it. Throws a `ValueFault`. */
export function resultOfSum(node: TreeNode, rules: Calculation): Operand {
  const text = stringOf(node) ?? '';
  try {
    if (text.length <= LIMITS.expressionLength) return calculate(text, rules);
    throw new ExpressionFault(
      `it is over ${count(LIMITS.expressionLength)} characters long, which is the limit`,
    );
  } catch (error) {
    if (!(error instanceof ExpressionFault)) throw error;
    throw notA(`computable: ${error.message}`, node, 'Correct it.');
  }
}

/** A token's value in a sum. A share counts as it is written: 50% as 50%, not as 0.5. */
export function operandOf(
  name: string,
  value: TokenValue,
  asWritten: () => Operand | undefined,
): Operand {
  if (value.kind === 'color') return value;
  const text = valueText(value) ?? '';
  const measure = measureOf(String(FONT_WEIGHTS.get(text) ?? text));
  if (!measure) throw new ExpressionFault(`{${name}} is no number or colour`);
  const isNumber = value.kind === 'number';
  const own = isNumber || measure.unit === 'em' ? asWritten() : undefined;
  const isScaled =
    own?.kind === 'quantity' &&
    (own.unit === '%' || (!own.unit && own.value !== measure.value));
  return isScaled
    ? { ...own, isShare: isNumber }
    : quantity(measure.value, measure.unit);
}
