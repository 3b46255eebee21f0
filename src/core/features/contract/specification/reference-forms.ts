import { parseJsonReference } from '../../../formats/parse/json-reference';
import { childOf, stringOf, type TreeNode } from '../../../formats/parse/tree';
import { excerptOf } from '../../../formats/values/value-context';
import type { Breach } from './breach';

const CURLY = /^\{[^{}.]+(\.[^{}.]+)*\}$/;
const POINTER = /^#\/([^~]|~[01])*$/;

/** The path in a `{group.token}`, with no space or other spelling forgiven. */
export function exactCurlyPath(node: TreeNode): string | undefined {
  const text = stringOf(node);
  return text && CURLY.test(text) ? text.slice(1, -1) : undefined;
}

/** The keys in a JSON Pointer within the document. */
export function exactPointerKeys(node: TreeNode): string[] | undefined {
  const text = stringOf(node);
  if (!text || !POINTER.test(text)) return undefined;
  const { keys } = parseJsonReference(text);
  // The parser trims, but a name may end in a space.
  const space = text.slice(text.trimEnd().length);
  return keys.map((key, index) =>
    index === keys.length - 1 ? key + space : key,
  );
}

export function isReference(node: TreeNode): boolean {
  return !!childOf(node, '$ref') || exactCurlyPath(node) !== undefined;
}

export function malformedReference(node: TreeNode): Breach {
  return {
    code: 'BROKEN_REFERENCE',
    place: node.position,
    fact: `${excerptOf(node)} is not a well-formed reference.`,
    requirement:
      'A reference is a whole string like "{group.token}", or a pointer within the document like { "$ref": "#/group/token/$value" }.',
  };
}
