import { curlyPath, EMBEDDED_REFERENCE } from '../../assemble/reference-syntax';
import { scalarAt, stringOf, type TreeNode } from '../../parse/tree';
import type { ReadableType } from '../../values/composite-parts';
import { isGradientText } from '../../values/gradient';
import { inferType } from '../../values/infer-type';
import { parseValue } from '../../values/parse-value';
import { numberIn } from '../../values/scalars';
import { isTextStyle } from '../../values/typography';
import { AS_WRITTEN, attempt } from '../../values/value-context';
import { shadowFromText } from './shadow-text';

export interface Guess {
  type: ReadableType;
  /** In a spelling that the value parsers read. */
  value: TreeNode;
  /** What decided: the value's form, a name, or nothing. */
  basis: 'form' | 'name' | 'none';
}

const BARE_HEX = /^([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i;
const CSS_ONLY =
  /^(current(color)?|inherit|initial|unset|revert|none|auto)$|var\(|gradient\(|color-mix\(|[{<]/i;

/** The value as DTCG spells that type, where CSS or a build tool has its own way. */
export function respelled(type: ReadableType, node: TreeNode): TreeNode {
  const text = stringOf(node)?.trim() ?? '';
  switch (type) {
    case 'color':
      return BARE_HEX.test(text) ? scalarAt(node, `#${text}`) : node;
    case 'duration': {
      const bare = numberIn(node);
      return bare === undefined ? node : scalarAt(node, `${bare}ms`);
    }
    case 'shadow': {
      const isNone = text.toLowerCase() === 'none';
      const css = isNone ? scalarAt(node, '0 0 #0000') : node;
      return shadowFromText(css) ?? node;
    }
    default:
      return node;
  }
}

function fits(type: ReadableType, node: TreeNode): boolean {
  // Any text would pass for the name of a font, and "-Bold" for a weight.
  const text = stringOf(node)?.trim() ?? '';
  if (type === 'fontFamily' && /^[\d.-]\S*$|\(/.test(text)) return false;
  if (type === 'fontWeight' && /^[-_]/.test(text)) return false;
  const value = attempt(() =>
    parseValue(type, respelled(type, node), AS_WRITTEN),
  );
  return value !== undefined;
}

/** One that no paint style can follow, such as a radial one, stays text. */
function isLinearGradient(node: TreeNode): boolean {
  if (!isGradientText(node)) return false;
  const anyColor = (other: TreeNode): TreeNode =>
    curlyPath(other) === undefined ? other : scalarAt(other, '#000');
  const context = { ...AS_WRITTEN, literal: anyColor };
  return attempt(() => parseValue('gradient', node, context)) !== undefined;
}

function typeByForm(node: TreeNode): ReadableType | undefined {
  if (numberIn(node) !== undefined) return undefined;
  if (isTextStyle(node)) return 'typography';
  if (isLinearGradient(node)) return 'gradient';
  if (/^\s*(true|false)\s*$/i.test(stringOf(node) ?? '')) return 'boolean';
  return shadowFromText(node) ? 'shadow' : inferType(node, AS_WRITTEN);
}

/** A slip in a colour or a length must be an error, not a change of type. */
function mistypedAs(
  text: string,
  hints: readonly ReadableType[],
): ReadableType | undefined {
  const [nearest] = hints;
  const isColor = nearest === 'color' || text.startsWith('#');
  if (isColor && hints.includes('color') && !CSS_ONLY.test(text)) {
    return 'color';
  }
  const isMeasure = nearest === 'dimension' || nearest === 'duration';
  return isMeasure && /^-?[\d.][\w.,]*$/.test(text) ? nearest : undefined;
}

/**
 * The type of a literal: by its form, else the first hint that it fits.
 * Undefined for a list, an object or a null that no type holds.
 */
export function guessType(
  node: TreeNode,
  hints: readonly ReadableType[],
): Guess | undefined {
  const guess = (type: ReadableType, basis: Guess['basis']): Guess => ({
    type,
    value: respelled(type, node),
    basis,
  });
  const text = stringOf(node)?.trim();
  const hasReference = text?.includes('{') ?? false;
  // "{scale.2}rem" shows its type whatever the reference comes to.
  const sample = text?.replace(/^\{[^{}]+\}(?=[a-z%]+$)/i, '1');
  const probe = sample === undefined ? node : scalarAt(node, sample);
  const isVague = hasReference && !hints.includes('shadow');
  const formed = typeByForm(probe);
  if (formed && !(formed === 'shadow' && isVague)) return guess(formed, 'form');

  // Under colours, "00000026" is a hex without its "#", but "500" is a number.
  const isLongHex =
    text !== undefined && text.length > 3 && BARE_HEX.test(text);
  if (isLongHex && hints.includes('color')) return guess('color', 'name');
  const isNumeral = numberIn(node) !== undefined;
  const named = hints.find((type) => {
    if (type === 'color' && isNumeral) return false;
    // Beside a reference, only a list of names is a font stack.
    if (type === 'fontFamily' && hasReference) {
      return text?.replace(EMBEDDED_REFERENCE, '').includes(',');
    }
    return fits(type, probe);
  });
  if (named) return guess(named, 'name');
  if (isNumeral) return guess('number', 'none');
  if (text === undefined) return undefined;
  if (fits('dimension', probe)) return guess('dimension', 'none');
  return guess(mistypedAs(text, hints) ?? 'string', 'none');
}
