import { pointerTarget } from '../../values/reference-syntax';
import { count, LimitFault, LIMITS } from '../../../model/data/limits';
import { jsonReferenceIn } from '../../parse/json-reference';
import { childOf } from '../../parse/tree';
import type { DtcgDocument } from './read-document';
import type { DtcgDeclaration } from './read-token';

/**
 * A lone `$ref` is an alias if it points at a token, and a copy of a group if
 * it points at one. Only all the documents together can tell which.
 */
export function settleGroupReferences(
  documents: readonly DtcgDocument[],
  mayBeCopy: (token: DtcgDeclaration) => boolean = () => true,
): void {
  if (!documents.some(({ tokens }) => tokens.some(loneReference))) return;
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

  function leadsToGroup(target: string, token: DtcgDeclaration): boolean {
    const followed = new Set<string>();
    let steps = 0;
    function isGroup(path: string): boolean {
      if (groups.has(path)) return true;
      // So long a chain is of aliases, or is refused as one of groups.
      if (followed.size > LIMITS.referenceDepth) return false;
      if (++steps > LIMITS.referenceSteps) {
        const message = `Following this $ref takes more than ${count(LIMITS.referenceSteps)} steps, which is the limit. Point it at the token or group itself.`;
        throw new LimitFault(message, token.node.position, token.path);
      }
      let group = '';
      return path.split('.').some((segment, index) => {
        group = index === 0 ? segment : `${group}.${segment}`;
        const base = bases.get(group);
        if (base === undefined || followed.has(group)) return false;
        followed.add(group);
        const found = isGroup(base + path.slice(group.length));
        followed.delete(group);
        return found;
      });
    }
    return isGroup(target);
  }

  for (const document of documents) {
    document.tokens = document.tokens.filter((token) => {
      const target = mayBeCopy(token) && loneReference(token);
      if (!target || !leadsToGroup(target, token)) return true;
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
