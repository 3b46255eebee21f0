import { jsonReferenceIn } from '../parse/json-reference';
import { stringOf, type TreeNode } from '../parse/tree';

export interface TokenReference {
  path: string;
  /** The text that stands in where the token has no value. */
  fallback?: string;
}

/** How a format refers to a token inside a text. */
export interface ReferenceSyntax {
  /** The reference that is the whole of the text. */
  whole(text: string): TokenReference | undefined;
  /** `replace` is given each reference, and the text that spells it. */
  replace(
    text: string,
    replace: (reference: TokenReference, written: string) => string,
  ): string;
  /** What is a broken reference if no token has the path. Anything else is then plain text. */
  sure: RegExp;
}

export const EMBEDDED_REFERENCE = /\{([^{}]+)\}/g;

const TIDY_REFERENCE = /^\{[^\s{}";]+\}$/;
/** Keys that are meant for a Sass map may have quotes of their own, as in `{grey."50-A32"}`. */
const WITH_QUOTED_KEYS = /^\{[\w-]+(\.([\w-]+|"[\w-]+"))+\}$/;

function curlyPathIn(text: string | undefined): string | undefined {
  if (!text?.includes('{')) return undefined;
  if (TIDY_REFERENCE.test(text)) return text.slice(1, -1);
  if (WITH_QUOTED_KEYS.test(text)) return text.slice(1, -1);
  // Other quotes, or a semicolon, mean JSON or CSS kept in a string.
  return /^\s*\{([^{}";]+)\}\s*$/.exec(text)?.[1]?.trim();
}

/** The path in a string that is exactly one `{group.token}`. */
export function curlyPath(node: TreeNode): string | undefined {
  return curlyPathIn(stringOf(node));
}

export const CURLY_REFERENCES: ReferenceSyntax = {
  whole(text) {
    const path = curlyPathIn(text);
    return path === undefined ? undefined : { path };
  },
  replace: (text, replace) =>
    text.includes('{')
      ? text.replace(EMBEDDED_REFERENCE, (written, path: string) =>
          replace({ path: path.trim() }, written),
        )
      : text,
  // "Hello {name}" is text; "0 0 {space.typo}" is a broken reference.
  sure: /^[^\s:;"]+\.[^\s:;"]+$/,
};

/** A JSON Pointer, as the token that it enters and the keys into its value. */
export interface Pointer {
  path: string;
  keys: string[];
}

export function splitAtValue(keys: readonly string[]): Pointer {
  const split = keys.includes('$value') ? keys.indexOf('$value') : keys.length;
  return { path: keys.slice(0, split).join('.'), keys: keys.slice(split + 1) };
}

export function pointerTarget(node: TreeNode): Pointer | undefined {
  const keys = jsonReferenceIn(node)?.keys;
  return keys && splitAtValue(keys);
}
