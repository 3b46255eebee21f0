import { groupBy } from '../data/group-by';
import { mapAliases, type VariableValue } from '../figma/variable-value';
import type { Choices } from './choices';
import { groupRenames } from './group-renames';
import {
  isUnmatched,
  type LiveCounterpart,
  type VariableMatch,
} from './variable-match';

const MAX_CANDIDATES = 5;

/** A token that vanished or one that appeared, as far as a rename is concerned. */
export interface End<T> {
  of: T;
  /** The collection and the type, which a rename cannot change. */
  kind: string;
  segments: string[];
  /** Equal for equal values. */
  signature: string;
}

export type Vanished = End<LiveCounterpart>;
export type Appeared = End<VariableMatch>;

function signatureOf(values: (VariableValue | undefined)[]): string {
  return JSON.stringify(values, (_key, part: unknown) =>
    typeof part === 'number' ? Math.fround(part) : part,
  );
}

function syncedModes({ home }: VariableMatch): { id: string; name: string }[] {
  const synced = home.existing?.ledger.header?.modes;
  return home.modes.filter(
    ({ id, status }) => status === 'matched' && (!synced || id in synced),
  );
}

function describeEnds(
  appeared: readonly VariableMatch[],
  vanished: readonly LiveCounterpart[],
  matches: ReadonlyMap<string, VariableMatch>,
): { news: Appeared[]; olds: Vanished[] } {
  const modesOf = new Map(appeared.map((at) => [at.home.id, syncedModes(at)]));
  const idOf = (key: string): string => {
    const target = matches.get(key);
    return (target?.previous ?? target?.current ?? target?.deleted)?.id ?? key;
  };
  const news = appeared.map((of) => ({
    of,
    kind: `${of.home.id} ${of.desired.type}`,
    segments: of.desired.path.split('.'),
    signature: signatureOf(
      (modesOf.get(of.home.id) ?? []).map(({ name }) => {
        const value = of.desired.values.get(name);
        return value === undefined ? value : mapAliases(value, idOf);
      }),
    ),
  }));
  const olds = vanished.map((of) => ({
    of,
    kind: `${of.collection.id} ${of.variable.type}`,
    segments: (of.entry?.synced?.path ?? '').split('.'),
    signature: signatureOf(
      (modesOf.get(of.collection.id) ?? []).map(
        ({ id }) => of.entry?.synced?.values[id],
      ),
    ),
  }));
  return { news, olds };
}

const byValue = (end: End<unknown>): string => `${end.kind} ${end.signature}`;
const byGroup = (end: End<unknown>): string =>
  `${byValue(end)} group ${end.segments.slice(0, -1).join('.')}`;
const byLeaf = (end: End<unknown>): string =>
  `${byValue(end)} leaf ${end.segments[end.segments.length - 1]}`;
const byLeafAlone = (end: End<unknown>): string =>
  `${end.kind} ${end.segments[end.segments.length - 1]}`;

/** The paths that a deprecation note may mean, such as "Use {color.brand}." */
export function pathsMentioned(note: string): string[] {
  const braced = [...note.matchAll(/[{`]([^{}`]+)[}`]/g)].map((at) => at[1]);
  const words = note
    .split(/[\s,;:()"'`{}]+/)
    .map((at) => at.replace(/\.$/, ''));
  return [...braced, ...words].filter((path): path is string => Boolean(path));
}

function* deprecationRenames(
  news: readonly Appeared[],
  olds: readonly Vanished[],
): Generator<[Appeared, Vanished]> {
  const byPath = new Map(news.map((at) => [at.of.desired.token.path, at]));
  for (const old of olds) {
    const { deprecated, description = '' } = old.of.entry?.synced ?? {};
    if (!deprecated) continue;
    const note = deprecated === true ? description : deprecated;
    const named = new Set(
      pathsMentioned(note).flatMap((path) => byPath.get(path) ?? []),
    );
    const [next] = named;
    if (named.size === 1 && next?.kind === old.kind) yield [next, old];
  }
}

/** Pairs with equal values that share a group or a last segment, and have no rival. */
function* uniqueRenames(
  news: readonly Appeared[],
  olds: readonly Vanished[],
): Generator<[Appeared, Vanished]> {
  function finder<T extends End<unknown>>(
    ends: readonly T[],
  ): (end: End<unknown>) => T | undefined {
    const groups = groupBy(ends, byGroup);
    const leaves = groupBy(ends, byLeaf);
    return (end) => {
      const related = new Set([
        ...(groups.get(byGroup(end)) ?? []).slice(0, 2),
        ...(leaves.get(byLeaf(end)) ?? []).slice(0, 2),
      ]);
      return related.size === 1 ? [...related][0] : undefined;
    };
  }
  const onlyOld = finder(olds);
  const onlyNew = finder(news);
  for (const next of news) {
    const old = onlyOld(next);
    if (old && onlyNew(old) === next) yield [next, old];
  }
}

function suggest(news: readonly Appeared[], olds: readonly Vanished[]): void {
  const indexes = [byGroup, byValue, byLeafAlone].map((key) => ({
    key,
    groups: groupBy(olds, key),
  }));
  for (const next of news) {
    const found = indexes.flatMap(
      ({ key, groups }) =>
        groups.get(key(next))?.slice(0, MAX_CANDIDATES) ?? [],
    );
    if (found.length === 0) continue;
    next.of.candidates = [...new Set(found)]
      .slice(0, MAX_CANDIDATES)
      .map(({ of }) => ({ variableId: of.id, name: of.variable.name }));
  }
}

/**
 * Pairs tokens that appeared with synced variables whose tokens vanished. What
 * is too weak to be a rename is left on the match as candidates.
 */
export function findRenames(
  matches: ReadonlyMap<string, VariableMatch>,
  unclaimed: readonly LiveCounterpart[],
  choices: Choices,
  rename: (match: VariableMatch, old: LiveCounterpart) => void,
): void {
  const vanished = new Set(
    unclaimed.filter(({ entry }) => {
      return entry?.synced?.variant === undefined && !entry?.synced?.moved;
    }),
  );
  if (vanished.size === 0) return;
  const appeared = new Set(
    [...matches.values()].filter(
      (at) => isUnmatched(at) && at.desired.variant === undefined,
    ),
  );

  function pair(match: VariableMatch, old: LiveCounterpart): boolean {
    if (!appeared.has(match) || !vanished.has(old)) return false;
    appeared.delete(match);
    vanished.delete(old);
    match.candidates = [{ variableId: old.id, name: old.variable.name }];
    rename(match, old);
    return true;
  }

  const byId = new Map([...vanished].map((old) => [old.id, old]));
  for (const match of appeared) {
    const old = byId.get(choices.renames?.get(match.desired.key) ?? '');
    const fits =
      old?.collection.id === match.home.id &&
      old.variable.type === match.desired.type;
    if (old && fits) pair(match, old);
  }

  // A renamed target changes the signature of its aliases, so look again.
  for (let found = true; found;) {
    found = false;
    const { news, olds } = describeEnds([...appeared], [...vanished], matches);
    const open = news.filter(({ of }) => !choices.renames?.has(of.desired.key));
    const pairs = [
      ...deprecationRenames(open, olds),
      ...groupRenames(open, olds, matches),
      ...uniqueRenames(open, olds),
    ];
    for (const [next, old] of pairs) found = pair(next.of, old.of) || found;
    if (!found) suggest(news, olds);
  }
}
