import { append, groupBy } from '../data/group-by';
import type { End, Pair } from './rename-rules';

interface Group<T> {
  /** Equal for groups whose members have the same names and types. */
  shape: string;
  /** In the order of `shape`. */
  members: T[];
}

function prefixes(segments: readonly string[]): string[] {
  return segments
    .slice(1)
    .map((_, depth) => segments.slice(0, depth + 1).join('.'));
}

/** The groups of two or more in which every token is among the ends. */
function wholeGroups<T extends End<unknown>>(
  ends: readonly T[],
  lasting: ReadonlySet<string>,
): Group<T>[] {
  const byPrefix = new Map<string, T[]>();
  for (const end of ends) {
    for (const prefix of prefixes(end.segments)) {
      if (!lasting.has(prefix)) append(byPrefix, prefix, end);
    }
  }
  return [...byPrefix]
    .filter(([, members]) => members.length > 1)
    .map(([prefix, members]) => {
      const labelled = members
        .map((end) => ({
          end,
          label: `${end.segments.join('.').slice(prefix.length)} ${end.kind}`,
        }))
        .sort((a, b) => (a.label < b.label ? -1 : 1));
      return {
        shape: labelled.map(({ label }) => label).join('\n'),
        members: labelled.map(({ end }) => end),
      };
    })
    .sort((a, b) => b.members.length - a.members.length);
}

/** Half of the values must agree, or a `red` scale would pass for a new `blue` one. */
function agree(a: Group<End<unknown>>, b: Group<End<unknown>>): boolean {
  const same = a.members.filter(
    ({ signature }, index) => signature === b.members[index]?.signature,
  );
  return same.length * 2 >= a.members.length;
}

/** Pairs the members of a group that vanished whole with one that appeared whole. */
export function* groupRenames<New, Old>(
  news: readonly End<New>[],
  olds: readonly End<Old>[],
  lastingPaths: Iterable<string>,
): Generator<Pair<New, Old>> {
  if (news.length === 0 || olds.length === 0) return;
  const lasting = new Set(
    [...lastingPaths].flatMap((path) => prefixes(path.split('.'))),
  );
  const newGroups = groupBy(wholeGroups(news, lasting), (group) => group.shape);
  const oldGroups = groupBy(wholeGroups(olds, lasting), (group) => group.shape);

  for (const [shape, candidates] of newGroups) {
    const rivals = oldGroups.get(shape) ?? [];
    for (const next of candidates) {
      const [old, another] = rivals.filter((group) => agree(group, next));
      if (!old || another) continue;
      if (candidates.filter((group) => agree(group, old)).length > 1) continue;
      for (const [index, member] of next.members.entries()) {
        const partner = old.members[index];
        if (partner) yield [member, partner];
      }
    }
  }
}
