import { scalarAt, stringOf, type TreeNode } from '../parse/tree';
import { isSoundMath, listsValues, unitsIn, type Operand } from './calculate';
import { isMathFunction } from './math-functions';
import { isLengthUnit } from './measures';
import { EMBEDDED_REFERENCE } from './reference-syntax';
import { NoMeaning, type ValueContext } from './value-context';

const TERM = /(\{[^{}]+\}|[\d.]+)([a-z]+|%)?/gi;
/** Between two terms, each of which is spelled `1`. */
const OPERATOR = /[1)]\s*[*/+-][\s+-]*[1(]/;

/** Whether a text is terms with operators between them, and nothing else. */
function hasSumShape(text: string): boolean {
  const shape = text
    .replace(TERM, '1')
    .replace(/([a-z]+)\(/gi, (call, name: string) =>
      isMathFunction(name.toLowerCase()) ? '(' : call,
    );
  if (!/^[1\s()*/+-]+$/.test(shape) || !OPERATOR.test(shape)) return false;
  return !listsValues(shape);
}

/** A date, a range, a ratio, or a font's size and line height. `filled` has the references' values. */
function isNotation(text: string, filled: string): boolean {
  if (/^\d+\s*\/\s*\d+$/.test(filled) && text.endsWith('}')) return true;
  if (/[\s*+(]/.test(text.replace(TERM, '1'))) return false;
  if (unitsIn(filled).length === 0) return true;
  return text.includes('/') && !/\/\d+$/.test(text);
}

/** Whether a text is arithmetic whatever its references hold. `1 / 3` is only if it is known to be a measure. */
export function isEvidentSum(text: string, isMeasure: boolean): boolean {
  if (!hasSumShape(text) || isNotation(text, text)) return false;
  return isMeasure || text.includes('*');
}

/** Whether a text with references is arithmetic, in a format where it could also be plain text. */
export function isBareSum(node: TreeNode, context: ValueContext): boolean {
  const text = stringOf(node)?.trim() ?? '';
  if (!context.dialect.guessesSums || !text.includes('{')) return false;
  if (!hasSumShape(text)) return false;
  if (text.includes('*')) return true;
  const hasNumber = (text.match(EMBEDDED_REFERENCE) ?? []).some(
    (reference) =>
      context.trial(() => context.compute(scalarAt(node, reference)))?.kind ===
      'quantity',
  );
  return hasNumber && !isNotation(text, context.textBehind(node)?.trim() ?? '');
}

function textOf(result: Operand | undefined): string | undefined {
  return result?.kind === 'quantity' ? result.value + result.unit : undefined;
}

/** The result as text. Throws `NoMeaning` if it depends on the page, and a `ValueFault` if there is none. */
export function resultOfBareSum(
  node: TreeNode,
  context: ValueContext,
): string | undefined {
  if (!context.trial(() => context.compute(node))) {
    const filled = context.textBehind(node) ?? '';
    const units = unitsIn(filled);
    const isRelative =
      units.every(isLengthUnit) &&
      units.some((unit) => unit !== 'px' && unit !== 'rem');
    if (isRelative && units.length > 1 && isSoundMath(`calc(${filled})`)) {
      const message =
        'Only a browser can work out this sum, so it is kept as CSS. Give a plain value to have it in Figma.';
      throw new NoMeaning(message, node);
    }
  }
  return textOf(context.compute(node));
}
