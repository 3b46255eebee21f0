import { graphOrder } from '../../../model/data/graph-order';
import { append } from '../../../model/data/group-by';
import { shortHash } from '../../../model/data/short-hash';
import { fileNamer } from '../../../model/tokens/file-names';
import {
  ownCollections,
  targetsOfToken,
} from '../../../model/tokens/mode-combinations';
import type {
  Token,
  TokenCollection,
  TokenSet,
} from '../../../model/tokens/token-set';
import { reasonToPassOver } from '../../input/passed-over';
import type { Json } from '../../output/json-text';
import { levelsOf, type Level } from '../dtcg/resolution-order';

/** A collection as a group of themes, each of which enables one set. */
export interface ThemeGroup extends TokenCollection {
  /** In the order of the modes. */
  sets: string[];
  members: { token: Token; level: Level }[];
  /** The collections that its tokens refer to, or take the values of other modes from. */
  needs: Set<string>;
}

/** As `fileNamer`, but no set becomes a tool's file, such as `package.json`. */
function setNamer(): (name: string) => string {
  const [plain, unique] = [(name: string) => fileNamer()(name), fileNamer()];
  return (name) =>
    unique(reasonToPassOver(`${plain(name)}.json`) ? `set ${name}` : name);
}

export function themeGroups(set: TokenSet): ThemeGroup[] {
  const modesOf = new Map(
    set.collections.map(({ name, modes }) => [name, modes]),
  );
  const members = new Map<string, ThemeGroup['members']>();
  for (const token of set.tokens.values()) {
    for (const level of levelsOf(token, modesOf) ?? [])
      append(members, level.collection, { token, level });
  }
  const folderName = setNamer();
  return set.collections.map((collection) => {
    const { name, modes } = collection;
    const [folder, fileName] = [folderName(name), setNamer()];
    const own = members.get(name) ?? [];
    const used = own.flatMap(({ token, level }) => [
      level,
      ...targetsOfToken({ ...token, values: level.values }, set),
    ]);
    return {
      ...collection,
      sets: modes.map((mode) =>
        modes.length > 1 ? `${folder}/${fileName(mode)}` : folder,
      ),
      members: own,
      needs: new Set(used.flatMap(ownCollections)),
    };
  });
}

function themesOf(group: ThemeGroup, sources: readonly ThemeGroup[]): Json[] {
  const keys = group.members.flatMap(({ token, level }): [string, string][] =>
    level === token && token.figma?.key ? [[token.path, token.figma.key]] : [],
  );
  return group.modes.map((name, index) => ({
    id: shortHash(JSON.stringify([group.name, name]), 40),
    name,
    group: group.name,
    selectedTokenSets: new Map([
      ...sources.map(({ sets }) => [sets[0], 'source'] as const),
      [group.sets[index], 'enabled'],
    ]),
    $figmaVariableReferences: keys.length > 0 ? new Map(keys) : undefined,
  }));
}

/**
 * A theme lists the default set of each group that it needs, so that it resolves
 * by itself too. sd-transforms joins the groups' lists in their order, where a
 * default set that comes late would override the chosen one. So groups come
 * before those that they need; one that cannot lists its own default set first.
 */
export function themeList(groups: readonly ThemeGroup[]): {
  themes: Json[];
  buildingOnDefault: Set<string>;
} {
  const neededBy = ({ needs }: ThemeGroup): ThemeGroup[] =>
    groups.filter(({ name }) => needs.has(name));
  const sources = new Map(
    groups.map((group) => {
      const { order } = graphOrder([group], neededBy);
      return [
        group,
        groups.filter((other) => other !== group && order.includes(other)),
      ];
    }),
  );
  const usersOf = (group: ThemeGroup): ThemeGroup[] =>
    group.modes.length > 1
      ? groups.filter((other) => sources.get(other)?.includes(group))
      : [];
  // Where one group overrides another's tokens, their order is given.
  const hasOverrides = groups.some(({ members }) =>
    members.some(({ token, level }) => level !== token),
  );
  const ordered = hasOverrides ? groups : graphOrder(groups, usersOf).order;

  const buildingOnDefault = new Set<string>();
  const themes = ordered.flatMap((group, index) => {
    const users = usersOf(group);
    const isLate =
      users.length > 0 && users.every((user) => ordered.indexOf(user) > index);
    if (isLate) buildingOnDefault.add(group.name);
    return themesOf(group, [
      ...(sources.get(group) ?? []),
      ...(isLate ? [group] : []),
    ]);
  });
  return { themes, buildingOnDefault };
}
