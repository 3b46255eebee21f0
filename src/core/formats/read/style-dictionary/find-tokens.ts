import { childOf, type ObjectNode, type TreeNode } from '../../parse/tree';
import { setsOf, valueHolders } from './sets';

export interface FoundToken {
  segments: string[];
  node: ObjectNode;
  /** With sets, the first one's. */
  value: TreeNode;
}

/** A token's keys whose content is never a token, whatever its shape. */
const OWN_KEYS = ['value', 'darkValue', 'attributes', 'original'];

function isMeasure(node: ObjectNode): boolean {
  return node.members.has('value') && node.members.has('unit');
}

/** Whether a key called `value` is a group, or a token of that name. */
function holdsTokens(node: TreeNode): boolean {
  if (node.kind !== 'object' || isMeasure(node)) return false;
  const { members } = node;
  return members.has('value') || [...members.values()].some(holdsTokens);
}

/** Every object with a `value` or `sets`. One that also holds tokens is their `$root`. */
export function findTokens(
  node: ObjectNode,
  segments: string[] = [],
): FoundToken[] {
  const sets = setsOf(node);
  const value = childOf(sets ? valueHolders(node)[0] : node, 'value');
  const isToken = value && segments.length > 0 && !holdsTokens(value);
  const inner = [...node.members].flatMap(([key, member]) => {
    const isOwn =
      key.startsWith('$') ||
      (isToken && (member === sets || OWN_KEYS.includes(key)));
    return member.kind === 'object' && !isOwn
      ? findTokens(member, [...segments, key])
      : [];
  });
  if (!isToken) return inner;

  const measure = [...node.members].filter(([key]) =>
    ['value', 'unit'].includes(key),
  );
  const own = {
    segments: inner.length > 0 ? [...segments, '$root'] : segments,
    node,
    value: isMeasure(node) ? { ...node, members: new Map(measure) } : value,
  };
  return [own, ...inner];
}
