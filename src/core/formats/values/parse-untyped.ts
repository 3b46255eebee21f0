import { purposesNamedIn, typesNamedIn } from '../../model/tokens/purposes';
import type { TokenValue } from '../../model/tokens/token-value';
import { stringOf, type TreeNode } from '../parse/tree';
import type { ReadableType } from './composite-parts';
import { parseCssColor } from './css-color';
import { guessType } from './guess-type';
import { measureOf } from './measures';
import { parseValue } from './parse-value';
import { isProse } from './prose';
import { allWordsOf, whyRaw } from './raw-values';
import { withoutPercent } from './text-measures';
import { notA, type ValueContext } from './value-context';

/** Types whose tokens nobody expects to arrive as text. */
const MEASURED: readonly string[] = ['color', 'dimension', 'shadow'];

/** What a text that stays a string was meant as, if it is a design value. */
function lostMeaning(
  text: string,
  names: readonly string[],
  isCss = false,
): string | undefined {
  if (isCss && /^(["']).*\1$/s.test(text)) return undefined;
  const words = isCss ? allWordsOf(text) : [];
  if (words.some((word) => /^[\w-]*gradient\(/i.test(word)))
    return 'a gradient';
  const hasValue = words.some(
    (word) => word.includes('(') || measureOf(word) || parseCssColor(word),
  );
  if (hasValue && words.length > 1) return 'several values in one';
  if (!hasValue && isProse(text, names)) return undefined;
  return hasValue || MEASURED.includes(typesNamedIn(names)[0] ?? '')
    ? 'no single colour, length or shadow'
    : undefined;
}

/** Reads a value that is no alias as the type that it looks like. */
export function parseUntyped(
  node: TreeNode,
  names: readonly string[],
  context: ValueContext,
): { type?: ReadableType; value: TokenValue } {
  const [purpose] = names.toReversed().flatMap(purposesNamedIn);
  if (purpose === 'lineHeight' && /^auto$/i.test(stringOf(node) ?? ''))
    return { type: 'number', value: parseValue(purpose, node, context) };
  const guess = guessType(node, names, context);
  if (!guess) throw notA('a value of a known type', node, 'Give it a type.');
  const { type } = guess;
  if (!type) return { value: context.keep(node, whyRaw(node, context)) };
  const value = withoutPercent(purpose, parseValue(type, node, context));
  if (value.kind === 'number') return { type: 'number', value };
  const text = type === 'string' && stringOf(context.literal(node));
  const meaning = text && lostMeaning(text, names, context.dialect.isCss);
  if (meaning) {
    const message = `The value is ${meaning}, so it is kept as text, which no fill or size can use. Write a plain value to use it in designs.`;
    context.warn('INFERRED_TYPE', message, node);
  }
  return { type, value };
}
