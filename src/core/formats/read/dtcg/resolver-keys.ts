import { childOf, stringOf, type TreeNode } from '../../parse/tree';

export const RESOLVER_VERSION = '2025.10';

const SHARED = ['description', '$extensions'];

/** The keys that the specification gives each part of a resolver. */
export const RESOLVER_KEYS = {
  resolver: [
    'name',
    'version',
    'description',
    'sets',
    'modifiers',
    'resolutionOrder',
    '$schema',
    '$defs',
  ],
  set: ['sources', ...SHARED],
  modifier: ['contexts', 'default', ...SHARED],
} as const;

/** A set or modifier has these too where it is written in `resolutionOrder`. */
export const INLINE_KEYS = ['name', 'type'];

export function membersOutside(
  node: TreeNode,
  keys: readonly string[],
): TreeNode[] {
  const members = node.kind === 'object' ? [...node.members.values()] : [];
  return members.filter(({ position }) => !keys.includes(position.key));
}

/** Each `name` that an earlier item of `resolutionOrder` has too. */
export function repeatedNames(order: readonly TreeNode[]): TreeNode[] {
  const seen = new Set<string | undefined>();
  return order
    .flatMap((item) => childOf(item, 'name') ?? [])
    .filter((name) => seen.size === seen.add(stringOf(name)).size);
}
