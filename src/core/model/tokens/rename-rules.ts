import { groupBy } from '../data/group-by';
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
export function* renamePairs<New, Old>(
  news: readonly End<New>[],
  olds: readonly End<Old>[],
  lastingPaths: Iterable<string>,
): Generator<Pair<New, Old>> {
  yield* deprecationRenames(news, olds);
  yield* groupRenames(news, olds, lastingPaths);
  const [onlyOld, onlyNew] = [onlyRelated(olds), onlyRelated(news)];
  for (const next of news) {
    const old = onlyOld(next);
    if (old && onlyNew(old) === next) yield [next, old];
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
