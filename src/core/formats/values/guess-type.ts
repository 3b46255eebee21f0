import { typesNamedIn } from '../../model/tokens/purposes';
import { childOf, stringOf, type TreeNode } from '../parse/tree';
import { isBareSum } from './bare-sums';
import type { ReadableType } from './composite-parts';
import { isBareHex, parseCssColor, startsAsColor } from './css-color';
import { callIn } from './css-syntax';
import { measureOf, withoutEmptyUnit } from './measures';
import { fitsType } from './parse-value';
import { isProse } from './prose';
import { dependsOnPage, isPageKeyword } from './raw-values';
import { numberIn } from './scalars';
import { typeOfLiteral, typeOfText } from './telling-forms';
import type { ValueContext } from './value-context';

export interface Guess {
  /** Absent for a value such as `inherit`, which fits any. */
  type?: ReadableType;
  /** What decided: a form that leaves no doubt, a name, or neither. */
  basis: 'form' | 'name' | 'none';
}

/** Of values that only a browser can work out. */
const TELLING_TEXTS: [RegExp, ReadableType][] = [
  [/^(currentcolor$|color-mix\()/i, 'color'],
  [/^(calc|clamp|min|max)\(.*\d(px|r?em|%|[sdl]?v[wh])/is, 'dimension'],
];

const GENERIC_FAMILY =
  /(^|,)\s*(serif|sans-serif|monospace|cursive|system-ui|ui-[a-z-]+)\s*(,|$)/i;
/** Any text would pass for the name of a font. */
const NO_FAMILY = /^[\d.-]\S*$|(^|\s)[\d.]+(px|r?em|%)|\(|^(https?:)?\/\//;
const NO_SLIP = /^(current|none|auto|([a-z]+-)*color)$|gradient\(|^\(|[{<]/i;

/** Whether a literal may be taken for a type that only its name, or its token's other values, suggest. */
export function mayBe(
  type: ReadableType,
  literal: TreeNode,
  { dialect }: ValueContext,
): boolean {
  const text = stringOf(literal)?.trim() ?? '';
  const number = numberIn(literal);
  // Objects without `offsetX` are another tool's shadows, and would lose their offsets.
  if (type === 'shadow')
    return [literal, childOf(literal, '0')].every(
      (one) => one?.kind !== 'object',
    );
  if (type === 'fontFamily') return !NO_FAMILY.test(text);
  if (number === undefined) return type !== 'fontWeight' || !/^[-_]/.test(text);
  // Under colours, "00000026" is a hex without its "#", but "500" is a number.
  if (type === 'color') return text.length > 3;
  if (!dialect.isCss || type === 'number') return true;
  return type === 'fontWeight'
    ? number >= 100
    : type === 'dimension' && number === 0;
}

function typeByName(
  node: TreeNode,
  literal: TreeNode,
  hints: readonly ReadableType[],
  context: ValueContext,
): ReadableType | undefined {
  const text = stringOf(literal) ?? '';
  if (text.length > 3 && isBareHex(text) && hints.includes('color'))
    if (fitsType('color', node, context)) return 'color';
  const isOtherFontProperty =
    hints.includes('string') || hints[0] === 'fontWeight';
  // Beside a reference, only a list of names is a font stack.
  const isSentence =
    stringOf(node) !== stringOf(literal) && !text.includes(',');
  return hints.find((type) => {
    // In CSS, `none` is a shadow only beside one.
    if (type === 'string' || (text === 'none' && context.dialect.isCss))
      return false;
    if (type === 'fontFamily' && (isOtherFontProperty || isSentence))
      return false;
    return mayBe(type, literal, context) && fitsType(type, node, context);
  });
}

/** A slip in a colour or a length must be an error, not a change of type. */
function mistypedAs(
  text: string,
  hints: readonly ReadableType[],
  isCss = false,
): ReadableType | undefined {
  if (startsAsColor(text) && (isCss || hints.includes('color'))) return 'color';
  if (/^(calc|clamp|min|max)\(.*\d(px|r?em)/i.test(text) && callIn(text))
    return 'dimension';
  // A style sheet has many a keyword, as in `--color-scheme: dark`.
  const [nearest] = isCss ? [] : hints;
  if (nearest === 'color') return NO_SLIP.test(text) ? undefined : nearest;
  const isMeasure = nearest === 'dimension' || nearest === 'duration';
  return isMeasure && /^-?[\d.][\w.,]*$/.test(text) ? nearest : undefined;
}

function typeOfWords(text: string, isCss = false): ReadableType | undefined {
  if (/^(true|false)$/i.test(text)) return 'boolean';
  const isStack = GENERIC_FAMILY.test(text) && !NO_FAMILY.test(text);
  if (isStack && (isCss || text.includes(','))) return 'fontFamily';
  if (!isCss) return undefined;
  if (/^(ease(-in)?(-out)?|linear)$/i.test(text)) return 'cubicBezier';
  return parseCssColor(text) && 'color';
}

/** Undefined for a text that is no raw value. */
function guessRaw(
  text: string,
  [nearest]: readonly ReadableType[],
  isCss = false,
): Guess | undefined {
  if (!dependsOnPage(text) && !(isCss && text === '')) return undefined;
  const told = TELLING_TEXTS.find(([pattern]) => pattern.test(text))?.[1];
  if (told) return { type: told, basis: 'form' };
  if (startsAsColor(text)) return { type: 'color', basis: 'none' };
  const named = nearest === 'string' ? undefined : nearest;
  // Outside CSS, "Initial" may be just a word.
  if (isPageKeyword(text) && !named && !isCss) return undefined;
  const fitsAny = isPageKeyword(text) || /^var\([^()]*\)$/.test(text);
  return { type: fitsAny ? named : undefined, basis: 'none' };
}

/**
 * The type of a value that is no alias: by its form, else the nearest name
 * that it fits. Undefined for a list, an object or a null that no type holds.
 */
export function guessType(
  node: TreeNode,
  names: readonly string[],
  context: ValueContext,
): Guess | undefined {
  const spelled = typeOfText(node, context);
  if (spelled) return { type: spelled, basis: 'form' };
  const calculated = context.trial(() => context.calculated(node));
  // A sum with no result must get a finding, which it would not as a string.
  if (!calculated && isBareSum(node, context))
    return { type: 'dimension', basis: 'none' };
  const literal = calculated ?? context.literal(node);
  const formed = typeOfLiteral(literal, context);
  if (formed) return { type: formed, basis: 'form' };

  const hints = typesNamedIn(names);
  const { isCss, namesGiveUnits } = context.dialect;
  const text = stringOf(literal)?.trim();
  const raw = text === undefined ? undefined : guessRaw(text, hints, isCss);
  if (raw) return raw;
  const named = typeByName(node, literal, hints, context);
  if (named) return { type: named, basis: 'name' };
  if (numberIn(withoutEmptyUnit(literal, context)) !== undefined)
    return { type: 'number', basis: 'none' };
  if (text === undefined) return undefined;
  const type =
    measureOf(text)?.unit === '%'
      ? 'dimension'
      : ((isCss || namesGiveUnits ? typeOfWords(text, isCss) : undefined) ??
        (isProse(text, names) ? undefined : mistypedAs(text, hints, isCss)) ??
        'string');
  return { type, basis: 'none' };
}
