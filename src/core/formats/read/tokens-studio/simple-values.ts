import { scaled, withoutNoise } from '../../../model/data/decimals';
import type { TokenValue } from '../../../model/tokens/token-value';
import { scalarAt, stringOf, type TreeNode } from '../../parse/tree';
import { parseFontWeight } from '../../values/fonts';
import { inferType } from '../../values/infer-type';
import { isTimeUnit, measureIn } from '../../values/measures';
import { parseValue } from '../../values/parse-value';
import { attempt, NoMeaning, notA } from '../../values/value-context';
import { listsValues } from './expression';
import { quantity, type Quantity } from './functions';
import type { StudioType } from './type-names';
import type { ValueScope } from './value-scope';

/** No line is this few pixels high, so a bare number up to it is a multiplier. */
const MAX_MULTIPLIER = 3;

const KEYWORD = /^(auto|none|normal|unset|inherit|initial|\w+-content|''|"")$/i;

export function quantityIn(node: TreeNode, scope: ValueScope): Quantity {
  const measure = measureIn(node, scope);
  if (measure) return quantity(measure.value, measure.unit);
  const text = stringOf(node)?.trim() ?? '';
  if (KEYWORD.test(text)) {
    const message = `${text} is no number, so Figma cannot hold it. Give a number to have a variable.`;
    throw new NoMeaning(message, node);
  }
  if (listsValues(text)) {
    const message = `"${text}" lists several values, and a variable holds one. Make a token of each.`;
    throw new NoMeaning(message, node);
  }
  const result = text === '' ? undefined : scope.compute(node);
  if (result?.kind !== 'quantity')
    throw notA('a number', node, 'Write a number, a reference or a sum.');
  return { ...result, value: withoutNoise(result.value) };
}

/** A number, a length or a time, whichever its type and unit make it. */
export function readMeasure(
  type: StudioType,
  node: TreeNode,
  scope: ValueScope,
): TokenValue {
  const { value, unit } = quantityIn(node, scope);
  const share = unit === '%' ? scaled(value, 0.01) : value;
  const number = (amount: number): TokenValue => ({
    kind: 'number',
    value: amount,
  });
  if (type === 'opacity') {
    const opacity = unit === '' && value > 1 ? scaled(value, 0.01) : share;
    if (opacity >= 0 && opacity <= 1) return number(opacity);
    throw notA('an opacity', node, 'Write 0 to 1, or 0% to 100%.');
  }
  const isMultiplier = unit === '%' || (!unit && value <= MAX_MULTIPLIER);
  if (type === 'lineHeight' && isMultiplier) return number(share);
  if (type === 'letterSpacing' && unit === '%')
    return { kind: 'dimension', value: share, unit: 'em' };
  if (type === 'number' && (unit === '' || unit === 'px')) return number(value);
  if (type === 'other' && unit === '') return number(value);
  const isTime = type === 'duration' || isTimeUnit(unit);
  const literal = scalarAt(node, `${value}${unit}`);
  return parseValue(isTime ? 'duration' : 'dimension', literal, scope);
}

/** Tokens Studio's weights are the names of font styles, so "Bold Italic" is one. */
export function readWeight(node: TreeNode, scope: ValueScope): TokenValue {
  return (
    attempt(() => parseFontWeight(scope.literal(node))) ??
    readOther(node, scope)
  );
}

export function readOther(node: TreeNode, scope: ValueScope): TokenValue {
  const text = stringOf(node) ?? '';
  // A date or a ratio such as 16/9 is text unless it refers to a token.
  const isNumeric = text.includes('{') || measureIn(node, scope);
  const measure = isNumeric && attempt(() => readMeasure('other', node, scope));
  if (measure) return measure;
  const literal = scope.literal(node);
  return parseValue(inferType(literal, scope) ?? 'string', literal, scope);
}
