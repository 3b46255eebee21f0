import { childOf, stringOf, type TreeNode } from './tree';

/** A `$ref` such as `colors.json#/brand/blue`. */
export interface JsonReference {
  text: string;
  /** Empty for the file that holds the reference. */
  file: string;
  keys: string[];
}

export function parseJsonReference(text: string): JsonReference {
  const [file = '', ...fragment] = text.trim().split('#');
  const pointer = fragment.join('#').replace(/^\//, '');
  const keys = (pointer === '' ? [] : pointer.split('/')).map((key) =>
    percentDecoded(key).replaceAll('~1', '/').replaceAll('~0', '~'),
  );
  return { text, file: percentDecoded(file), keys };
}

/** The reference in a `{ "$ref": ... }` object. */
export function jsonReferenceIn(node: TreeNode): JsonReference | undefined {
  const text = stringOf(childOf(node, '$ref'));
  return text === undefined ? undefined : parseJsonReference(text);
}

/** People write `#/opacity/50%` without escaping the sign. */
function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
