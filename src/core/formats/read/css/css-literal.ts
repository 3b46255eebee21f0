import type { TokenType } from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import type { ScalarNode } from '../../parse/tree';
import type { PartType } from '../../values/composite-parts';
import { parseCssColor } from '../../values/css-color';
import { inferType } from '../../values/infer-type';
import { parseValue } from '../../values/parse-value';
import { NUMERAL } from '../../values/scalars';
import { AS_WRITTEN, ValueFault } from '../../values/value-context';
import { calculate } from './calc';
import {
  callIn,
  itemsOf,
  replaceCalls,
  wordsOf,
} from '../../values/css-syntax';

export interface Typed {
  /** `unknown` for an alias, which has its target's. */
  type: TokenType;
  value: TokenValue;
  /** A gradient as a string, for a token that is text in another mode. */
  text?: string;
}

/** Abandons one value. The token stays, with an unreadable value. */
export class CssFault extends Error {
  constructor(
    readonly code: 'UNREADABLE_VALUE' | 'BROWSER_VALUE',
    message: string,
  ) {
    super(message);
  }
}

const NUMBER = new RegExp(`^${NUMERAL}$`, 'i');
const PERCENTAGE = new RegExp(`^${NUMERAL}%$`);
const RATIO = /^[\d.]+\s*\/\s*[\d.]+$/;
const HSL_TRIPLET = /^-?[\d.]+(deg)?[ ,]+[\d.]+%[ ,]+[\d.]+%( *\/ *[\d.]+%?)?$/;
const COLOR_START = /^(#|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\()/i;
const GENERIC_FAMILY =
  /(^|,)\s*(serif|sans-serif|monospace|cursive|system-ui|ui-[a-z-]+)\s*(,|$)/i;
const FONT_NAME = /family|typeface|(^|[-.])font([-.]|$)/i;
const FONT_SETTING = /feature|variation|variant|style|stretch|smoothing/i;
const LENGTH_NAME = /radius|rounded|spac(e|ing)|padding|margin|gap|width|size/i;
const PAGE_KEYWORD = /^(initial|inherit|unset|revert(-layer)?|currentcolor)$/i;
const PAGE_CALL =
  /(^|[^\w-])(calc|clamp|min|max|env|attr|color-mix|light-dark)\(|\(from /i;

export function nodeOf(value: string): ScalarNode {
  const place = { file: '', line: 1, column: 1, keyLine: 1, keyColumn: 1 };
  return {
    kind: 'scalar',
    value,
    position: { ...place, key: '', parent: undefined },
  };
}

export function isNumber(text: string): boolean {
  return NUMBER.test(text);
}

export function isHslTriplet(text: string): boolean {
  return HSL_TRIPLET.test(text);
}

/** The text with each `calc()` that has one result replaced by it. */
export function calculated(text: string, remBase: number): string {
  if (RATIO.test(text)) return calculate(text, remBase) ?? text;
  return replaceCalls(text, (call) =>
    callIn(call)?.name === 'calc' ? calculate(call, remBase) : undefined,
  );
}

/** CSS has no types, so the form decides, and the name where the form is not enough. */
export function typeOfLiteral(text: string, name = ''): PartType {
  if (/weight/i.test(name) && /^([1-9]\d\d|bold|normal)$/i.test(text)) {
    return 'fontWeight';
  }
  if (text === '0' && LENGTH_NAME.test(name)) return 'dimension';
  if (isNumber(text)) return 'number';
  if (PERCENTAGE.test(text)) return 'dimension';
  const isColorCall = COLOR_START.test(text) && !/\)\s*\S/.test(text);
  if (isColorCall || isHslTriplet(text) || parseCssColor(text)) return 'color';
  if (/^(ease(-in)?(-out)?|linear)$/i.test(text)) return 'cubicBezier';
  if (/^(true|false)$/.test(text)) return 'boolean';
  const inferred = inferType(nodeOf(text), AS_WRITTEN);
  if (inferred) return inferred;
  const isFontName = FONT_NAME.test(name) && !FONT_SETTING.test(name);
  const isShorthand = /(^|\s)[\d.]+(px|r?em|%)/.test(text);
  const isStack = isFontName || GENERIC_FAMILY.test(text);
  return isStack && !isShorthand ? 'fontFamily' : 'string';
}

/** What text that stays a string was meant as, if it is a design value. */
export function lostMeaning(text: string): string | undefined {
  const words = itemsOf(text).flatMap(wordsOf);
  if (words.some((word) => /^[\w-]*gradient\(/i.test(word)))
    return 'a gradient';
  const isShorthand =
    words.length > 1 && words.some((word) => typeOfLiteral(word) !== 'string');
  return isShorthand ? 'several values in one' : undefined;
}

/** Reads a value that has no reference left in it. */
export function readLiteral(text: string, type: PartType): Typed {
  const [, quoted] = /^"(.*)"$/.exec(text) ?? /^'(.*)'$/.exec(text) ?? [];
  const dependsOnPage = PAGE_KEYWORD.test(text) || PAGE_CALL.test(text);
  if (text === '' || (quoted === undefined && dependsOnPage)) {
    throw new CssFault(
      'BROWSER_VALUE',
      `"${text}" has no one value outside a web page. Give a plain value to have it in Figma.`,
    );
  }
  let written = text;
  if (type === 'color' && isHslTriplet(text)) written = `hsl(${text})`;
  if (type === 'string') written = quoted?.replace(/\\(["'\\])/g, '$1') ?? text;
  try {
    const value = parseValue(type, nodeOf(written), AS_WRITTEN);
    const isPart =
      type === 'lineHeight' || type === 'dashArray' || type === 'lineCap';
    return { type: isPart ? 'unknown' : type, value };
  } catch (error) {
    if (!(error instanceof ValueFault)) throw error;
    // The shared advice shows JSON, which is no help in CSS notation.
    const [fault] = error.message.split(/\. (?:Write|Use) /);
    throw new CssFault('UNREADABLE_VALUE', `${fault}. Correct the value.`);
  }
}
