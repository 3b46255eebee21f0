import { groupBy } from '../data/group-by';
import { looseName } from '../data/loose-name';
import { pathsMentioned } from './deprecation';
import { groupRenames } from './group-renames';

/** A token that vanished or one that appeared, as far as a rename is concerned. */
export interface End<T> {
  of: T;
  /** What a rename cannot change, such as the type. */
  kind: string;
  segments: readonly string[];
  /** Equal for equal values. */
  signature: string;
  /** The Figma id and the publishing key of its variable, where they are known. */
  id?: string;
  key?: string;
  /** The deprecation note of a token that vanished. */
  note?: string;
}

export type Pair<New, Old> = [End<New>, End<Old>];

export function signatureOf(values: unknown): string {
  return JSON.stringify(values, (_key, part: unknown) =>
    typeof part === 'number' ? Math.fround(part) : part,
  );
}

const byValue = (end: End<unknown>): string => `${end.kind} ${end.signature}`;
const byGroup = (end: End<unknown>): string =>
  `${byValue(end)} group ${end.segments.slice(0, -1).join('.')}`;
const byLeaf = (end: End<unknown>): string =>
  `${byValue(end)} leaf ${end.segments.at(-1)}`;
const byLeafAlone = (end: End<unknown>): string =>
  `${end.kind} ${end.segments.at(-1)}`;

/** The ends that alone, on each side, carry some Figma id or key. */
export function* identityPairs<New, Old>(
  news: readonly End<New>[],
  olds: readonly End<Old>[],
): Generator<Pair<New, Old>> {
  for (const field of ['id', 'key'] as const) {
    const oldsBy = groupBy(olds, (end) => end[field]);
    for (const [identity, [next, copy]] of groupBy(news, (end) => end[field])) {
      const [old, other] = oldsBy.get(identity) ?? [];
      if (identity === undefined || copy || other) continue;
      if (next && old?.kind === next.kind) yield [next, old];
    }
  }
}

function* deprecationRenames<New, Old>(
  news: readonly End<New>[],
  olds: readonly End<Old>[],
): Generator<Pair<New, Old>> {
  const byPath = new Map(news.map((end) => [end.segments.join('.'), end]));
  for (const old of olds) {
    const [next, other] = new Set(
      pathsMentioned(old.note ?? '').flatMap((path) => byPath.get(path) ?? []),
    );
    if (!other && next?.kind === old.kind) yield [next, old];
  }
}

/** The ends whose paths differ only in letter case and separators. */
function* respelledPairs<New, Old>(
  news: readonly End<New>[],
  olds: readonly End<Old>[],
): Generator<Pair<New, Old>> {
  const bySpelling = (end: End<unknown>): string =>
    `${end.kind} ${looseName(end.segments.join('.'))}`;
  const oldsBy = groupBy(olds, bySpelling);
  for (const [spelling, [next, rival]] of groupBy(news, bySpelling)) {
    const [old, other] = oldsBy.get(spelling) ?? [];
    if (next && old && !rival && !other) yield [next, old];
  }
}

/** Finds the one end with equal values that shares a group or a last segment. */
function onlyRelated<T>(
  ends: readonly End<T>[],
): (end: End<unknown>) => End<T> | undefined {
  const groups = groupBy(ends, byGroup);
  const leaves = groupBy(ends, byLeaf);
  return (end) => {
    const [only, other] = new Set([
      ...(groups.get(byGroup(end)) ?? []).slice(0, 2),
      ...(leaves.get(byLeaf(end)) ?? []).slice(0, 2),
    ]);
    return other ? undefined : only;
  };
}

/** The renames among some ends, surest first. An end may be in several; the first counts. */
function* renamePairs<New, Old>(
  news: readonly End<New>[],
  olds: readonly End<Old>[],
  lastingPaths: Iterable<string>,
): Generator<Pair<New, Old>> {
  yield* identityPairs(news, olds);
  yield* respelledPairs(news, olds);
  yield* deprecationRenames(news, olds);
  yield* groupRenames(news, olds, lastingPaths);
  const [onlyOld, onlyNew] = [onlyRelated(olds), onlyRelated(news)];
  for (const next of news) {
    const old = onlyOld(next);
    if (old && onlyNew(old) === next) yield [next, old];
  }
}

export interface RenameSearch<New, Old> {
  appeared: Iterable<New>;
  vanished: Iterable<Old>;
  /** The paths that both versions have. A group that keeps one is not renamed whole. */
  lastingPaths: readonly string[];
  describeNew(next: New): End<New>;
  describeOld(old: Old): End<Old>;
  rename(next: New, old: Old): void;
}

/** Finds the renames, for a push and for a diff alike. Each token is in one at most. */
export function matchRenames<New, Old>(search: RenameSearch<New, Old>): void {
  const appeared = new Set(search.appeared);
  const vanished = new Set(search.vanished);
  // A renamed target changes the signature of its aliases, so look again.
  for (let found = true; found && appeared.size > 0 && vanished.size > 0;) {
    found = false;
    const news = Array.from(appeared, search.describeNew);
    const olds = Array.from(vanished, search.describeOld);
    for (const [next, old] of renamePairs(news, olds, search.lastingPaths)) {
      if (!appeared.has(next.of) || !vanished.delete(old.of)) continue;
      appeared.delete(next.of);
      search.rename(next.of, old.of);
      found = true;
    }
  }
}

/** Finds, for an end that appeared, some vanished ones that are too unlike it for a rename. */
export function weakMatches<Old>(
  olds: readonly End<Old>[],
  limit: number,
): (next: End<unknown>) => End<Old>[] {
  const indexes = [byGroup, byValue, byLeafAlone].map((key) => ({
    key,
    groups: groupBy(olds, key),
  }));
  return (next) => {
    const found = indexes.flatMap(
      ({ key, groups }) => groups.get(key(next))?.slice(0, limit) ?? [],
    );
    return [...new Set(found)].slice(0, limit);
  };
}
