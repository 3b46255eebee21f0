import { LIMITS } from '../../../model/data/limits';
import type { Place } from '../../../model/findings/finding';
import { scalar, unknown, type CodeValue, type Scalar } from './code-value';

type Plain = Scalar['value'];

const ARITHMETIC = new Map<string, (a: number, b: number) => Plain>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
  ['**', (a, b) => a ** b],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
]);

/** Applies a function to plain values. What has no number or text for a result is unknown. */
export function computed(
  operands: readonly CodeValue[],
  place: Place,
  compute: (...values: Plain[]) => Plain,
): CodeValue {
  const values: Plain[] = [];
  for (const operand of operands) {
    if (operand.kind === 'unknown') return { ...operand, via: undefined };
    if (operand.kind !== 'scalar')
      return unknown('an object is used as a text or a number', place);
    values.push(operand.value);
  }
  const result = compute(...values);
  if (typeof result === 'string' && result.length > LIMITS.valueLength)
    return unknown('the text is too long', place);
  return result === undefined ||
    (typeof result === 'number' && !isFinite(result))
    ? unknown('it comes to no number or text', place)
    : scalar(result, place);
}

/** A part that is missing is a slip, and must not end up as the text "undefined". */
export function joined(
  parts: readonly CodeValue[],
  place: Place,
  separator = '',
): CodeValue {
  return computed(parts, place, (...values) =>
    values.some((value) => value === undefined || value === null)
      ? undefined
      : values.join(separator),
  );
}

export function binary(
  operator: string,
  operands: [CodeValue, CodeValue],
  place: Place,
): CodeValue {
  const kinds = operands.map(({ kind }) => kind);
  const isMixed =
    kinds.includes('scalar') &&
    kinds.some((kind) => kind !== 'scalar' && kind !== 'unknown');
  if (isMixed && /^[!=]==$/.test(operator))
    return scalar(operator === '!==', place);
  const texts = operands.filter(
    (each) => each.kind === 'scalar' && typeof each.value === 'string',
  );
  if (operator === '+' && texts.length > 0) return joined(operands, place);
  return computed(operands, place, (a, b) => {
    if (operator === '===') return a === b;
    if (operator === '!==') return a !== b;
    if (operator === '==') return a == b;
    if (operator === '!=') return a != b;
    if (texts.length === 2 && /[<>]/.test(operator)) return undefined;
    return ARITHMETIC.get(operator)?.(Number(a), Number(b));
  });
}

export function unary(
  operator: string,
  operand: CodeValue,
  place: Place,
): CodeValue {
  if (operand.kind !== 'scalar' && operand.kind !== 'unknown') {
    if (operator === '!') return scalar(false, place);
    if (operator === 'typeof')
      return scalar(operand.kind === 'function' ? 'function' : 'object', place);
  }
  return computed([operand], place, (value) => {
    if (operator === '!') return !value;
    if (operator === 'typeof') return typeof value;
    if (operator === '-') return 0 - Number(value);
    return operator === '+' ? Number(value) : undefined;
  });
}
