import { CONFIG_FILE } from '../../model/config/config';
import type { ModeSources } from '../../model/config/reading-settings';
import { looseModeName } from '../../model/data/loose-name';
import { sameData } from '../../model/data/same-data';
import {
  definitionsIn,
  type Token,
  type TokenSet,
} from '../../model/tokens/token-set';
import { aliasesIn } from '../../model/tokens/token-value';
import type { ReadingContext } from '../input/reading-context';
import { findDarkOverlays } from './dark-overlays';
import { canFold, foldGroups, groupAt, isPlain } from './fold-groups';
import { listModes } from './list-modes';
import { namesScheme } from './mode-words';
import { findSiblingGroups, type SiblingGroups } from './sibling-groups';
import { findSiblingTokens } from './sibling-tokens';

/** A large palette has many groups of one shape, and nobody wants them all offered. */
const MOST_OFFERS = 6;

/** Stands for the group of a mode whose tokens lie in none. */
const NO_GROUP = '';

/**
 * Drops the groups that other tokens pick values from, as from a palette:
 * `gray.light` and `gray.dark` are then both needed in every mode.
 */
function withoutPalettes(
  sets: readonly SiblingGroups[],
  tokens: readonly Token[],
): SiblingGroups[] {
  if (sets.length === 0) return [];
  const places = new Map(
    sets.flatMap((set) =>
      Array.from(set.groups, ([mode, path]) => [
        path,
        { set, mode: looseModeName(mode) },
      ]),
    ),
  );
  const balance = new Map<SiblingGroups, number>();
  for (const token of tokens) {
    for (const { value } of definitionsIn(token.values)) {
      for (const { path } of aliasesIn(value)) {
        const target = groupAt(path, places)?.[1];
        if (!target) continue;
        const own = groupAt(token.path, places)?.[1].mode;
        const sum = balance.get(target.set) ?? 0;
        balance.set(target.set, sum + (own === target.mode ? 1 : -1));
      }
    }
  }
  const kept = sets.filter((set) => (balance.get(set) ?? 0) >= 0);
  return kept.length === sets.length ? kept : withoutPalettes(kept, tokens);
}

/** Sets of groups with the same modes, or some of them, make one collection. */
function merged(sets: readonly SiblingGroups[]): Map<string, string[]>[] {
  const collections: Map<string, string[]>[] = [];
  for (const { groups, base } of sets.toSorted(
    (a, b) => b.groups.size - a.groups.size,
  )) {
    const listOf = (
      modes: Map<string, string[]>,
      mode: string,
    ): string[] | undefined =>
      [...modes].find(
        ([own]) => looseModeName(own) === looseModeName(mode),
      )?.[1];
    const home =
      collections.find((modes) =>
        [...groups.keys()].every((mode) => listOf(modes, mode)),
      ) ?? new Map(Array.from(groups.keys(), (mode) => [mode, [] as string[]]));
    if (!collections.includes(home)) collections.push(home);
    for (const [mode, path] of groups)
      if (path !== NO_GROUP)
        listOf(home, mode)?.push(...new Set([base ?? path, path]));
  }
  return collections;
}

function firstToken(
  { tokens }: TokenSet,
  groups: ReadonlyMap<string, readonly string[]>,
): Token | undefined {
  const [path] = [...groups.values()].flat();
  return [...tokens.values()].find((one) =>
    `${one.path}.`.startsWith(`${path}.`),
  );
}

/** That of a collection with these modes, or else one made as for files. */
function nameFor(set: TokenSet, groups: Map<string, string[]>): string {
  const modes = [...groups.keys()];
  const twin = set.collections.find((one) => sameData(one.modes, modes));
  if (twin) return twin.name;
  // The collection of a lone dark group is likely named for dark alone.
  const isOverlay = [...groups.values()].some(({ length }) => length === 0);
  const isTaken = set.collections.some(({ name }) => name === 'Theme');
  if (isOverlay) return isTaken ? `Theme (${modes.join(', ')})` : 'Theme';
  const home = firstToken(set, groups)?.collection ?? 'Tokens';
  const paths = new Map([...groups.values()].flat().map((path) => [path, 0]));
  const takesAll = [...set.tokens.values()].every(
    ({ collection, path }) => collection !== home || groupAt(path, paths),
  );
  return takesAll ? home : `${home} (${modes.join(', ')})`;
}

/** Records that some groups are taken for modes, and gives their collection's name. */
export function assumeModes(
  set: TokenSet,
  groups: Map<string, string[]>,
  decisions: ReadingContext['decisions'],
): string {
  const name = nameFor(set, groups);
  const [[first] = [], others = []] = groups.values();
  const second = others.find((path) => path !== first);
  const which =
    first === undefined
      ? `Groups such as ${second}, and the tokens that they override,`
      : `Groups that define the same names, such as ${first} and ${second},`;
  const said = `${which} are read as the modes of "${name}": ${listModes([...groups.keys()])}.`;
  const place = firstToken(set, groups)?.source;
  decisions.assume(
    'modeGroups',
    { [name]: Object.fromEntries(groups) },
    said,
    place,
  );
  return name;
}

/** A whole dark theme may be at stake, so the doubt is told, and not only offered. */
function reportOverlaysKept(
  set: TokenSet,
  kept: readonly SiblingGroups[],
  chosen: Record<string, ModeSources>,
  report: ReadingContext['report'],
): void {
  const [groups] = merged(kept);
  if (!groups) return;
  const [first] = [...groups.values()].flat();
  const { file, line, column } = firstToken(set, groups)?.source ?? {};
  const setting = {
    ...chosen,
    [nameFor(set, groups)]: Object.fromEntries(groups),
  };
  report.add({
    code: 'ASSUMED',
    severity: 'warning',
    message: `${first} repeats the names of the tokens around it, but stays a group, since other tokens pick from it. If it is a dark mode, add "modeGroups": ${JSON.stringify(setting)} to ${CONFIG_FILE}.`,
    file,
    line,
    column,
    setting: 'modeGroups',
  });
}

/** Turns groups into modes: those that the config names, or else those whose structure and names show it. */
export function foldModeGroups(
  set: TokenSet,
  { config, decisions, report }: ReadingContext,
  hasBareValues = false,
): TokenSet {
  const tokens = [...set.tokens.values()];
  const plain = tokens.filter(isPlain);
  const paired = [
    ...findSiblingGroups(plain),
    ...findSiblingTokens(plain, hasBareValues),
  ];
  const explained = new Set(
    paired.flatMap(({ groups }) => [...groups.values()]),
  );
  const overlays = findDarkOverlays(plain, explained).map((path) => ({
    groups: new Map([
      ['light', NO_GROUP],
      ['dark', path],
    ]),
    isTelling: true,
  }));
  const siblings = [...paired, ...overlays];
  // Where light and dark are modes already, a group of that name holds in both.
  const hasSchemes = set.collections.some(({ modes }) =>
    modes.some(namesScheme),
  );
  const isVariant = ({ groups }: SiblingGroups): boolean =>
    hasSchemes && [...groups.keys()].some(namesScheme);
  const sure = withoutPalettes(
    siblings.filter((one) => one.isTelling && !isVariant(one)),
    tokens,
  );

  const chosen: Record<string, ModeSources> = { ...config.modeGroups };
  for (const groups of config.modeGroups ? [] : merged(sure)) {
    const modes = Object.fromEntries(groups);
    if (canFold(set, modes))
      chosen[assumeModes(set, groups, decisions)] = modes;
  }

  if (!config.modeGroups && !hasSchemes) {
    const kept = overlays.filter((one) => !sure.includes(one));
    reportOverlaysKept(set, kept, chosen, report);
  }

  const taken = new Set(Object.values(chosen).flatMap(Object.values).flat());
  const isFree = ({ groups }: SiblingGroups): boolean =>
    ![...groups.values()].some((path) => taken.has(path));
  const doubtful = siblings.filter((one) => !sure.includes(one));
  const offered = [
    ...merged(sure.filter(isFree)),
    ...merged(doubtful.filter(isFree)),
  ];
  for (const groups of offered.slice(0, MOST_OFFERS)) {
    decisions.offers.push({
      setting: 'modeGroups',
      collection: nameFor(set, groups),
      modes: Object.fromEntries(groups),
    });
  }
  return Object.entries(chosen).reduce(
    (folded, [name, modes]) => foldGroups(folded, name, modes),
    set,
  );
}
