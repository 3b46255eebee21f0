import type { GroupDetails, TokenSet } from './token-set';

/** The groups around some segments that have details, the outermost first. */
export function enclosingGroups(
  { groups }: Pick<TokenSet, 'groups'>,
  segments: readonly string[],
): GroupDetails[] {
  if (!groups) return [];
  return segments
    .slice(0, -1)
    .flatMap(
      (_, index) => groups.get(segments.slice(0, index + 1).join('.')) ?? [],
    );
}
