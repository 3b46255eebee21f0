import { jsonReferenceIn } from '../parse/json-reference';
import { stringOf, type TreeNode } from '../parse/tree';

export const EMBEDDED_REFERENCE = /\{([^{}]+)\}/g;

const TIDY_REFERENCE = /^\{[^\s{}";]+\}$/;

/** The path in a string that is exactly one `{group.token}`. */
export function curlyPath(node: TreeNode): string | undefined {
  const text = stringOf(node);
  if (!text?.includes('{')) return undefined;
  if (TIDY_REFERENCE.test(text)) return text.slice(1, -1);
  // Quotes or a semicolon inside mean JSON or CSS kept in a string.
  return /^\s*\{([^{}";]+)\}\s*$/.exec(text)?.[1]?.trim();
}

/** A JSON Pointer, as the token that it enters and the keys into its value. */
export function pointerTarget(
  node: TreeNode,
): { path: string; keys: string[] } | undefined {
  const keys = jsonReferenceIn(node)?.keys;
  if (!keys) return undefined;
  const split = keys.includes('$value') ? keys.indexOf('$value') : keys.length;
  return { path: keys.slice(0, split).join('.'), keys: keys.slice(split + 1) };
}
