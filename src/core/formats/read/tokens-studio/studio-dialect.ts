import { scaled } from '../../../model/data/decimals';
import type { TokenValue } from '../../../model/tokens/token-value';
import { scalarAt, stringOf, type TreeNode } from '../../parse/tree';
import { listsValues } from '../../values/calculate';
import type { ValueType } from '../../values/composite-parts';
import { parseLooseColor } from '../../values/css-color';
import type { Dialect, OwnParser } from '../../values/dialect';
import { parseFontFamily, parseFontWeight } from '../../values/fonts';
import {
  isTimeUnit,
  measureIn,
  parseDimension,
  parseDuration,
} from '../../values/measures';
import { parseUntyped } from '../../values/parse-untyped';
import { quantity, type Quantity } from '../../values/quantity';
import { CURLY_REFERENCES } from '../../values/reference-syntax';
import { MAX_MULTIPLIER } from '../../values/text-measures';
import {
  attempt,
  NoMeaning,
  notA,
  type ValueContext,
} from '../../values/value-context';
import { colorFunctions } from './color-operations';
import { readBorder, readShadow, readTextStyle } from './composite-values';

function quantityIn(node: TreeNode, context: ValueContext): Quantity {
  const measure = measureIn(node, context);
  if (measure) return quantity(measure.value, measure.unit);
  const text = stringOf(node)?.trim() ?? '';
  if (listsValues(text)) {
    const message = `"${text}" lists several values, and a variable holds one. Make a token of each.`;
    throw new NoMeaning(message, node);
  }
  const result = text === '' ? undefined : context.compute(node);
  if (result?.kind === 'quantity') return result;
  throw notA('a number', node, 'Write a number, a reference or a sum.');
}

/** A number, a length or a time, whichever its type and unit make it. */
function measure(type: ValueType): OwnParser {
  return (node, context) => {
    const { value, unit, isShare } = quantityIn(node, context);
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
    if (type === 'lineHeight' && !unit)
      return { kind: 'dimension', value, unit: 'px' };
    if (type === 'letterSpacing' && unit === '%' && !isShare)
      return { kind: 'dimension', value: share, unit: 'em' };
    if (type === 'number' && (isShare || unit === '' || unit === 'px'))
      return number(share);
    const literal = scalarAt(node, isShare ? share : `${value}${unit}`);
    const isTime = type === 'duration' || isTimeUnit(unit);
    return (isTime ? parseDuration : parseDimension)(literal, context);
  };
}

function readColor(
  node: TreeNode,
  context: ValueContext,
): TokenValue | undefined {
  if (!stringOf(node)?.includes('(')) return undefined;
  const filled = stringOf(attempt(() => context.calculated(node))) ?? '';
  const color = parseLooseColor(filled.trim()) ?? context.compute(node);
  return color.kind === 'color' ? color : undefined;
}

export const STUDIO: Dialect = {
  // Its names may hold spaces.
  references: { ...CURLY_REFERENCES, sure: /^[^:;"]+\.[^:;"]+$/ },
  functions: colorFunctions,
  isLength: (type) => type === 'dimension' || type === 'letterSpacing',
  rawCode: 'VALUE_NOT_KEPT',
  parsers: {
    dimension: measure('dimension'),
    duration: measure('duration'),
    number: measure('number'),
    opacity: measure('opacity'),
    lineHeight: measure('lineHeight'),
    letterSpacing: measure('letterSpacing'),
    color: readColor,
    // Its weights are the names of font styles, so "Bold Italic" is one.
    fontWeight: (node, context) =>
      attempt(() => parseFontWeight(context.literal(node))) ??
      parseUntyped(node, [], context).value,
    fontFamily(node, context) {
      // A stack pasted from CSS often keeps its semicolon.
      const stack = stringOf(context.literal(node))?.replace(/;\s*$/, '');
      return stack
        ? parseFontFamily(scalarAt(node, stack), context)
        : undefined;
    },
    border: readBorder,
    shadow: readShadow,
    typography: readTextStyle,
  },
};
