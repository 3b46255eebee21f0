import { tooDeepAt } from '../parse/text-limits';
import type { TreeNode } from '../parse/tree';
import { isSoundMath, withResults } from './calculate';
import { parseCssColor, startsAsColor } from './css-color';
import type { ValueType } from './composite-parts';
import { callIn, itemsOf, wordsOf } from './css-syntax';
import { isMathFunction } from './math-functions';
import { isCssUnit, measureOf } from './measures';
import { excerptOf, type ValueContext } from './value-context';

const PAGE_KEYWORD = /^(initial|inherit|unset|revert(-layer)?|currentcolor)$/i;
const PAGE_CALL =
  /(^|[^\w-])(env|attr|var|url|color-mix|light-dark|theme|--[\w-]+)\(|\(from\b/i;
/** One that is still there was not to be worked out, as with `100% - 4px`. */
const MATH_CALL = /(^|[^\w-])(calc|clamp|min|max|round|mod|rem)\(/i;
const CALL = /^[\w-]+\(.*\)$/s;

const SIZES = /^(auto|none|normal|\w+-content|''|"")$/i;

/** What CSS takes for a type, beside what the type's parser reads. */
const KEYWORDS: Partial<Record<ValueType, RegExp>> = {
  dimension: SIZES,
  number: SIZES,
  opacity: SIZES,
  lineHeight: SIZES,
  letterSpacing: SIZES,
  color: /^none$|^[\w-]*gradient\(/i,
  gradient: /^none$/i,
  fontWeight: /^(bolder|lighter)$/i,
  cubicBezier: /^(step-(start|end)$|(steps|linear)\()/i,
  border: /^(none|0)$/i,
  transition: /^none$/i,
};

const LISTS_LENGTHS = ['dimension', 'number', 'lineHeight', 'letterSpacing'];
const SHORTHANDS = ['border', 'shadow', 'transition', 'typography'];

/** Every word of a text, whichever of spaces, commas and slashes part them. */
export function allWordsOf(text: string): string[] {
  return itemsOf(text)
    .flatMap((item) => itemsOf(item, '/'))
    .flatMap(wordsOf);
}

function isMeasure(word: string): boolean {
  const unit = measureOf(word)?.unit;
  return unit !== undefined && isCssUnit(unit);
}

function isAngle(text: string): boolean {
  return /^(deg|g?rad|turn)$/.test(measureOf(text)?.unit ?? '');
}

function isCssWord(word: string): boolean {
  return (
    /^(-*[a-z][\w-]*|(["']).*\2)$/i.test(word) ||
    (CALL.test(word) &&
      (!isMathFunction(callIn(word)?.name ?? '') || isSoundMath(word))) ||
    isMeasure(word) ||
    parseCssColor(word) !== undefined
  );
}

export function isPageKeyword(text: string): boolean {
  return PAGE_KEYWORD.test(text);
}

/** Whether only a browser, or a build tool, can tell what a text comes to. */
export function dependsOnPage(text: string): boolean {
  if (isPageKeyword(text)) return true;
  const isOpen =
    PAGE_CALL.test(text) || (MATH_CALL.test(text) && !startsAsColor(text));
  if (!isOpen || /^(["']).*\1$/s.test(text)) return false;
  return allWordsOf(text).every(isCssWord);
}

/** Whether CSS takes a text for a type whose parser does not. Its references are filled in. */
export function isRawFor(type: ValueType, text: string): boolean {
  if (tooDeepAt(text) >= 0) return false;
  if (dependsOnPage(text) || KEYWORDS[type]?.test(text)) return true;
  if ((type === 'dimension' || type === 'number') && isAngle(text)) return true;
  const isShorthand = SHORTHANDS.includes(type);
  if (!isShorthand && !LISTS_LENGTHS.includes(type)) return false;
  const words = isShorthand ? allWordsOf(text) : wordsOf(text);
  const fits = (word: string): boolean =>
    isShorthand ? isCssWord(word) : isMeasure(word) || SIZES.test(word);
  return words.length > 1 && words.some(isMeasure) && words.every(fits);
}

/** A value for each side or axis, or a list of transitions, which a team's own build joins. */
export function holdsSeveral(type: ValueType, node: TreeNode): boolean {
  if (node.kind === 'array')
    return type === 'transition' && node.items.length > 0;
  if (node.kind !== 'object' || node.members.size < 2) return false;
  if (type !== 'dimension' && type !== 'color') return false;
  return [...node.members.keys()].every((key) =>
    /(^|-)(x|y|top|right|bottom|left)$/.test(key),
  );
}

/** Raw text must be CSS, in which a length needs its unit and a sum its `calc()`. */
export function lengthsAsCss(
  text: string,
  isNumber: (reference: string) => boolean,
  unitOf: (bare: number) => string,
): string {
  if (itemsOf(text).length > 1) return text;
  const values: string[] = [];
  for (const word of wordsOf(text)) {
    const goesOn =
      /^[*+-]$/.test(word) || /(^| )[*+-]$/.test(values.at(-1) ?? '');
    values.push(goesOn ? `${values.pop() ?? ''} ${word}` : word);
  }
  return values
    .map((value) => {
      if (measureOf(value)?.unit === '') return value + unitOf(Number(value));
      if (isNumber(value)) return `calc(${value} * 1${unitOf(1)})`;
      if (/^-\{[^{}]+\}$/.test(value)) return `calc(-1 * ${value.slice(1)})`;
      return !CALL.test(value) && /\*| [+-] /.test(value)
        ? `calc(${value})`
        : value;
    })
    .join(' ');
}

/** Whether a call has no result for lack of a unit, as in `calc(1rem + 4)`. Any unit counts as pixels. */
function lacksUnit(text: string): boolean {
  const inPixels = text.replace(/(?<=\d)([a-z]+\b|%)/gi, 'px');
  const isPlainSum = /^calc\(([\d\s.()+-]|px)*\)$/i.test(inPixels);
  return isPlainSum && withResults(inPixels, 1) === inPixels;
}

export function whyRaw(node: TreeNode, context: ValueContext): string {
  const text = context.textBehind(node)?.trim() ?? '';
  if (isAngle(text))
    return `${excerptOf(node)} is an angle, so it is kept as written. To have it in Figma, make it a number with no unit.`;
  if (lacksUnit(text))
    return `${excerptOf(node)} adds a bare number to a measure, which no browser accepts. It is kept as written. Give the number a unit.`;
  return `${excerptOf(node)} is valid, but no single fixed value, so it is kept as written. Give a plain value to have it in Figma.`;
}
