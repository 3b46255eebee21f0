import { replaceReferences } from '../../../model/tokens/raw-text';

function hexEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}

/** Text for use after the start of an identifier, where a digit may come first. */
export function cssIdentifier(text: string): string {
  return text.replace(/[^\w\u00a0-\uffff-]/g, (character) =>
    // A backslash alone would leave `</style>` and `*/` for other parsers to find.
    /[!#%&+,.=?@^|~]/.test(character) ? `\\${character}` : hexEscape(character),
  );
}

/** A quoted string that is also safe in Sass and inside a `<style>` element. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\<{\p{Cc}]/gu, hexEscape)}"`;
}

/** Text on one line that cannot end a comment or an element, nor interpolate. */
export function commentText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/([*<])\//g, '$1\\/')
    .replace(/<!--/g, '<\\!--')
    .replace(/#\{/g, '#\\{')
    .trim();
}

const CSS_WIDE = /^(initial|inherit|unset|revert(-layer)?)$/i;
const PLAIN_STRING = /"[^"\\<{\p{Cc}]*"|'[^'\\<{\p{Cc}]*'/gu;
const PLAIN_URL = /url\([\w./:#?=&%+-]*\)/gi;

/** Whether text such as `8px 16px` can stand unquoted as a declaration's value. */
export function isPlainCss(text: string): boolean {
  if (text === '' || text !== text.trim() || CSS_WIDE.test(text)) return false;
  let rest = text.replace(PLAIN_URL, '_').replace(PLAIN_STRING, '"');
  if (/url\(|\/\*|\/\//i.test(rest)) return false;
  if (/["']/.test(text.replace(PLAIN_STRING, ''))) return false;
  if (/[^\p{L}\p{N} _#%.,+*/()"-]/u.test(rest)) return false;
  for (let before = ''; before !== rest;) {
    before = rest;
    rest = rest.replace(/\([^()]*\)/g, '');
  }
  return !/[()]/.test(rest);
}

const QUOTED =
  /"(?:[^"\\\p{Cc}]|\\\P{Cc})*"|'(?:[^'\\\p{Cc}]|\\\P{Cc})*'|(?<![\w\u0080-\uffff#@-])url\([^\s"'()\\\p{Cc}]*\)/giu;

/**
 * A raw value's text for a declaration, with its references still in it.
 * Undefined if it could end that declaration, its rule or a `<style>` element.
 */
export function rawCss(text: string): string | undefined {
  const spaced = text.replace(/[\t\n\f\r]+/g, ' ');
  let rest = replaceReferences(spaced, () => '_').replace(QUOTED, '_');
  if (/[;{}!<"'\\\p{Cc}]|\/\*|url\((?! *_ *\))/iu.test(rest)) return undefined;
  for (let before = ''; before !== rest;) {
    before = rest;
    rest = rest.replace(/\([^()[\]]*\)|\[[^()[\]]*\]/g, '');
  }
  if (/[()[\]]/.test(rest)) return undefined;
  return spaced.replace(QUOTED, (quoted) =>
    quoted.replace(/\\.|</g, (piece) =>
      piece.endsWith('<') ? hexEscape('<') : piece,
    ),
  );
}
