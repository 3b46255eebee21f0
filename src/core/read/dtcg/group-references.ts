import { pointerTarget } from '../assemble/reference-syntax';
import { jsonReferenceIn } from '../parse/json-reference';
import { childOf } from '../parse/tree';
import type { DtcgDocument } from './read-document';
import type { DtcgDeclaration } from './read-token';

/**
 * A lone `$ref` is an alias if it points at a token, and a copy of a group if
 * it points at one. Only all the documents together can tell which.
 */
export function settleGroupReferences(
  documents: readonly DtcgDocument[],
): void {
  const groups = new Set<string>();
  const bases = new Map<string, string>();
  for (const document of documents) {
    for (const { path, base } of document.groups) {
      groups.add(path);
      if (base) bases.set(path, base.path);
    }
    for (const token of document.tokens) {
      const target = loneReference(token);
      if (target) bases.set(token.path, target);
    }
  }

  function isGroup(path: string, followed: readonly string[]): boolean {
    if (groups.has(path)) return true;
    const segments = path.split('.');
    return segments.some((_, index) => {
      const group = segments.slice(0, index + 1).join('.');
      const base = bases.get(group);
      if (base === undefined || followed.includes(group)) return false;
      return isGroup(base + path.slice(group.length), [...followed, group]);
    });
  }

  for (const document of documents) {
    document.tokens = document.tokens.filter((token) => {
      const target = loneReference(token);
      if (!target || !isGroup(target, [])) return true;
      const { path, segments, type, deprecated, node } = token;
      const base = { path: target, node };
      document.groups.push({ path, segments, type, deprecated, base });
      return false;
    });
  }
}

function loneReference({ node }: DtcgDeclaration): string | undefined {
  if (childOf(node, '$value')) return undefined;
  if (jsonReferenceIn(node)?.keys.includes('$value')) return undefined;
  return pointerTarget(node)?.path;
}
