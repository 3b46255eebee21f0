import type {
  DimensionValue,
  DurationValue,
} from '../../model/tokens/token-value';
import { childOf, scalarAt, stringOf, type TreeNode } from '../parse/tree';
import { numberIn, NUMERAL } from './scalars';
import { notA, warnOfUnknownKeys, type ValueContext } from './value-context';

const MEASURE = new RegExp(`^(${NUMERAL})\\s*([a-z]+|%)?$`);
const LENGTH_UNIT =
  /^(px|r?em|%|pt|pc|in|cm|mm|q|dp|sp|r?(ch|ex|lh|cap|ic)|([sld]?v|cq)(w|h|i|b|min|max))$/;

interface Measure {
  value: number;
  /** Empty for a bare number. */
  unit: string;
}

/** Reads `{ value, unit }`, `"16px"` and `16`. */
export function measureIn(
  node: TreeNode,
  context: ValueContext,
): Measure | undefined {
  const [amount, unitNode] = [childOf(node, 'value'), childOf(node, 'unit')];
  if (amount && unitNode) {
    const value = numberIn(context.literal(amount));
    const unit = stringOf(context.literal(unitNode))?.trim().toLowerCase();
    return value === undefined || unit === undefined
      ? undefined
      : { value, unit };
  }
  const bare = numberIn(node);
  if (bare !== undefined) return { value: bare, unit: '' };
  return measureOf(stringOf(node) ?? '');
}

/** The number in `{ "value": 0, "unit": "" }`. Any other node stays. */
export function withoutEmptyUnit(
  node: TreeNode,
  context: ValueContext,
): TreeNode {
  const measure = node.kind === 'object' && measureIn(node, context);
  return measure && measure.unit === '' ? scalarAt(node, measure.value) : node;
}

export function measureOf(text: string): Measure | undefined {
  const [, numeral, unit = ''] = MEASURE.exec(text.trim().toLowerCase()) ?? [];
  const value = Number(numeral);
  return Number.isFinite(value) ? { value, unit } : undefined;
}

/** Any unit that CSS has, or none. */
export function isCssUnit(unit: string): boolean {
  return isLengthUnit(unit) || /^(|m?s|deg|g?rad|turn|fr)$/.test(unit);
}

export function isLengthUnit(unit: string): boolean {
  return LENGTH_UNIT.test(unit);
}

export function isTimeUnit(unit: string): unit is DurationValue['unit'] {
  return unit === 'ms' || unit === 's';
}

export function parseDimension(
  node: TreeNode,
  context: ValueContext,
): DimensionValue {
  const measure = measureIn(node, context);
  if (!measure || (measure.unit !== '' && !isLengthUnit(measure.unit))) {
    const advice = 'Write it like { "value": 16, "unit": "px" }.';
    throw notA('a dimension', node, advice);
  }
  warnOfUnknownKeys(node, ['value', 'unit'], context);
  const { value } = measure;
  const unit =
    measure.unit || (value === 0 ? 'px' : context.bareUnit({ value, node }));
  return { kind: 'dimension', value, unit };
}

/** No motion lasts so many seconds, or a fraction of fewer milliseconds. */
const LONGEST_SECONDS = 10;

/** Undefined for a small whole number, which could be either. */
function bareTimeUnit(
  value: number,
  { dialect }: ValueContext,
): DurationValue['unit'] | undefined {
  if (value === 0) return 'ms';
  if (dialect.isCss) return undefined;
  if (Math.abs(value) > LONGEST_SECONDS) return 'ms';
  if (!Number.isInteger(value)) return 's';
  return dialect.namesGiveUnits ? 'ms' : undefined;
}

export function parseDuration(
  node: TreeNode,
  context: ValueContext,
): DurationValue {
  const measure = measureIn(node, context);
  const unit =
    measure && (measure.unit || bareTimeUnit(measure.value, context));
  if (!measure || !unit || !isTimeUnit(unit)) {
    const advice = 'Write it like { "value": 200, "unit": "ms" }.';
    throw notA('a duration', node, advice);
  }
  warnOfUnknownKeys(node, ['value', 'unit'], context);
  return { kind: 'duration', value: measure.value, unit };
}
