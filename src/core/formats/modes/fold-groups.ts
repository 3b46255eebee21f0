import type { ModeSources } from '../../model/config/reading-settings';
import { groupBy } from '../../model/data/group-by';
import { sameData } from '../../model/data/same-data';
import { mapPaths, mapValues } from '../../model/tokens/map-values';
import {
  definitionsIn,
  UNNAMED_MODE,
  type ModeValues,
  type Token,
  type TokenSet,
} from '../../model/tokens/token-set';
import { aliasesIn, type TokenValue } from '../../model/tokens/token-value';

/** A token of a mode's group, and its path without that group's name. */
interface Member {
  token: Token;
  modes: string[];
  /** Of two groups of one mode, the later in the list wins. */
  order: number;
  segments: string[];
  path: string;
  /** It lies in no group, and holds where a group that is laid over it says nothing. */
  isBase?: boolean;
}

/** Whether a token has one value, whatever the modes. */
export function isPlain({ values }: Token): boolean {
  return values.size === 1 && values.get(UNNAMED_MODE)?.kind === 'definition';
}

/** The outermost of some groups that a path lies in. */
export function groupOf<T>(
  path: string,
  groups: ReadonlyMap<string, T>,
): [string, T] | undefined {
  for (let dot = path.indexOf('.'); dot > 0; dot = path.indexOf('.', dot + 1)) {
    const group = path.slice(0, dot);
    if (groups.has(group)) return [group, groups.get(group) as T];
  }
  return undefined;
}

/** The same, or else the path itself: a token such as `page.dark` may stand for a group. */
export function groupAt<T>(
  path: string,
  groups: ReadonlyMap<string, T>,
): [string, T] | undefined {
  return groupOf(`${path}.`, groups);
}

const parentOf = (path: string): string =>
  path.slice(0, Math.max(path.lastIndexOf('.'), 0));

/** The tokens that groups are laid over: `color.page`, where `color.dark` has no sibling for the default mode. */
function basesOf(
  { tokens }: TokenSet,
  members: readonly Member[],
  lists: readonly [string, readonly string[]][],
): Member[] {
  const modes = lists.map(([mode]) => mode);
  const [, usual = []] =
    lists.find(([, paths]) => paths.length === 0) ?? lists[0] ?? [];
  const served = new Set(usual.map(parentOf));
  const overlays = new Map(
    lists
      .flatMap(([, paths]) => paths)
      .filter((path) => !served.has(parentOf(path)))
      .map((path) => [path, 0]),
  );
  const moving = new Set(members.map(({ token }) => token.path));
  const covered = members
    .filter(({ token }) => groupAt(token.path, overlays))
    .map(({ path }) => path);
  return [...new Set(covered)].flatMap((path) => {
    const token = tokens.get(path);
    if (!token || !isPlain(token) || moving.has(path)) return [];
    const segments = [...token.segments];
    return { token, modes, order: -1, segments, path, isBase: true };
  });
}

function membersOf(set: TokenSet, sources: ModeSources): Member[] {
  // A group that holds another mode's group is what that one is laid over, and keeps its name.
  const parents = new Set(Object.values(sources).flat().map(parentOf));
  const lists = Object.entries(sources).map(
    ([mode, paths]): [string, string[]] => [
      mode,
      paths.filter((path) => !parents.has(path)),
    ],
  );
  const groups = new Map(
    lists.flatMap(([, paths]) => paths.map((path, order) => [path, order])),
  );
  const members = [...set.tokens.values()].filter(isPlain).flatMap((token) => {
    const [group, order] = groupAt(token.path, groups) ?? [];
    if (group === undefined || order === undefined) return [];
    const depth = token.segments.findIndex(
      (_, index) => token.segments.slice(0, index + 1).join('.') === group,
    );
    const segments = token.segments.toSpliced(depth, 1);
    const modes = lists.flatMap(([mode, paths]) =>
      paths.includes(group) ? mode : [],
    );
    return depth < 0 || segments.length === 0 || segments[0] === '$root'
      ? []
      : [{ token, modes, order, segments, path: segments.join('.') }];
  });
  return [...basesOf(set, members, lists), ...members];
}

/** A path in which only the dots between groups count: `1.5` does not lie in `1`. */
function nestingOf({ segments }: Pick<Member | Token, 'segments'>): string {
  return segments.map((name) => name.replaceAll('.', '\n')).join('.');
}

/** A token keeps its own path if the shorter one is in use, or its modes differ in type. */
function foldable(set: TokenSet, all: readonly Member[]): Member[][] {
  const moving = new Set(all.map(({ token }) => token.path));
  const staying = [...set.tokens.values()].filter(
    ({ path }) => !moving.has(path),
  );
  const paths = new Map(
    [...staying, ...all].map((one) => [nestingOf(one), one.path]),
  );
  const clashing = new Set(staying.map(({ path }) => path));
  for (const [nesting, path] of paths) {
    const [, holder] = groupOf(nesting, paths) ?? [];
    if (holder !== undefined) clashing.add(holder).add(path);
  }
  return [...groupBy(all, ({ path }) => path)].flatMap(([path, members]) => {
    const types = new Set(members.map(({ token }) => token.type));
    types.delete('unknown');
    return clashing.has(path) || types.size > 1 ? [] : [members];
  });
}

/**
 * The tokens that are referred to from outside their mode. Such a reference
 * means that one value, so the token also stays under its own path.
 */
function pinnedPaths(
  { tokens }: TokenSet,
  members: ReadonlyMap<string, Member>,
): Set<string> {
  const targetsOf = (token: Token | undefined): Member[] =>
    definitionsIn(token?.values ?? new Map())
      .flatMap(({ value }) => aliasesIn(value))
      .flatMap(({ path }) => members.get(path) ?? [])
      .filter(({ isBase }) => !isBase);
  const pinned = new Set<string>();
  for (const token of tokens.values()) {
    const own = members.get(token.path);
    for (const target of targetsOf(token))
      if (!followsMode(own, target)) pinned.add(target.token.path);
  }
  for (const path of pinned)
    for (const { token } of targetsOf(tokens.get(path))) pinned.add(token.path);
  return pinned;
}

function followsMode(from: Member | undefined, to: Member): boolean {
  return !!from && from.modes.every((mode) => to.modes.includes(mode));
}

/** An overlay's alias of a token that it overrides means the value before that, which has no name once they are one. */
function beforeOverlay(
  value: TokenValue,
  members: ReadonlyMap<string, Member>,
): TokenValue {
  const seen = new Set<Member>();
  let result = value;
  while (result.kind === 'alias') {
    const target = members.get(result.path);
    if (!target?.isBase || seen.has(target)) break;
    seen.add(target);
    result = definitionsIn(target.token.values)[0]?.value ?? result;
  }
  return result;
}

function foldedToken(
  same: readonly Member[],
  collection: { name: string; modes: readonly string[] },
  members: ReadonlyMap<string, Member>,
): Token | undefined {
  const values: ModeValues = new Map();
  const formerPaths = new Map<string, string>();
  const given: Token[] = [];
  for (const mode of collection.modes) {
    const member = same
      .filter(({ modes }) => modes.includes(mode))
      .sort((a, b) => a.order - b.order)
      .at(-1);
    if (!member) continue;
    const token = mapValues(member.token, (value) =>
      mapPaths(
        member.isBase ? value : beforeOverlay(value, members),
        (path) => {
          const target = members.get(path);
          return target && followsMode(member, target) ? target.path : path;
        },
      ),
    );
    for (const entry of token.values.values()) values.set(mode, entry);
    formerPaths.set(mode, token.path);
    given.push(token);
  }
  const [{ path, segments } = { path: '', segments: [] }] = same;
  const [first] = given;
  if (!first) return undefined;
  // The default mode's details lead. A name or id of one mode alone is not the token's.
  const details: Token = Object.assign({}, ...given.toReversed());
  const hints = Object.entries(first.figma ?? {}).filter(([key, hint]) =>
    given.every(({ figma }) => sameData(Object(figma)[key], hint)),
  );
  return {
    ...details,
    path,
    segments,
    collection: collection.name,
    type: given.find(({ type }) => type !== 'unknown')?.type ?? 'unknown',
    values,
    formerPaths,
    deprecated: given.every((one) => one.deprecated)
      ? first.deprecated
      : undefined,
    figma: hints.length > 0 ? Object.fromEntries(hints) : undefined,
  };
}

/** Whether any token would get the modes, which none does if every shorter path is in use. */
export function canFold(set: TokenSet, sources: ModeSources): boolean {
  return foldable(set, membersOf(set, sources)).length > 0;
}

/** The set with some groups as a collection's modes: `color.dark.page` is `color.page` in dark. */
export function foldGroups(
  set: TokenSet,
  name: string,
  sources: ModeSources,
): TokenSet {
  const folds = foldable(set, membersOf(set, sources));
  if (folds.length === 0) return set;
  const members = new Map(folds.flat().map((one) => [one.token.path, one]));
  const foldAt = new Map(folds.map((same) => [same[0]?.token.path, same]));
  const pinned = pinnedPaths(set, members);

  const modes = Object.keys(sources);
  const known = set.collections.find((one) => one.name === name);
  const isEmptied = (one: string): boolean =>
    [...set.tokens.values()].every(
      ({ collection, path }) =>
        collection !== one || (members.has(path) && !pinned.has(path)),
    );
  const isFree = !known || sameData(known.modes, modes) || isEmptied(name);
  const collection = {
    name: isFree ? name : `${name} (${modes.join(', ')})`,
    modes,
  };

  const tokens = new Map<string, Token>();
  for (const token of set.tokens.values()) {
    const same = foldAt.get(token.path);
    const folded = same && foldedToken(same, collection, members);
    if (folded) tokens.set(folded.path, folded);
    if (!members.has(token.path) || pinned.has(token.path))
      tokens.set(token.path, token);
  }
  const homes = new Set(folds.flat().map(({ token }) => token.collection));
  const others = set.collections.filter(
    (one) =>
      one.name !== collection.name &&
      !(homes.has(one.name) && isEmptied(one.name)),
  );
  return { ...set, collections: [...others, collection], tokens };
}
