import { CONFIG_FILE } from '../../../model/config/config';
import { sameData } from '../../../model/data/same-data';
import type { Report } from '../../parse/report';
import type { StudioSet } from './read-sets';
import type { Theme } from './themes';

type ThemeGroup = [name: string, themes: Theme[]];

function enabledIn([, themes]: ThemeGroup): StudioSet[] {
  return themes.flatMap(({ sets }) =>
    [...sets.keys()].filter((set) => sets.get(set) === 'enabled'),
  );
}

function areProducts(a: ThemeGroup, b: ThemeGroup): boolean {
  const namesOf = ([, themes]: ThemeGroup): string[] =>
    themes.map(({ name }) => name.toLowerCase()).sort();
  if (a[1].length < 2 || !sameData(namesOf(a), namesOf(b))) return false;
  const [ownSets, otherSets] = [enabledIn(a), enabledIn(b)];
  if (ownSets.some((set) => otherSets.includes(set))) return false;
  const pathsOf = (sets: readonly StudioSet[]): Set<string> =>
    new Set(sets.flatMap(({ tokens }) => tokens.map(({ path }) => path)));
  const [own, other] = [pathsOf(ownSets), pathsOf(otherSets)];
  // A theme that lacks a token lets the other group's value through, as a further dimension does.
  const byTheme = [...a[1], ...b[1]].map((theme) =>
    pathsOf(enabledIn(['', [theme]])),
  );
  const shared = [...own].filter((path) =>
    byTheme.every((paths) => paths.has(path)),
  );
  return shared.length * 2 > Math.max(own.size, other.size);
}

/**
 * Joins the groups that have the same themes and give mostly the same tokens, as those of
 * separate products do. As collections of their own, the last would override the others.
 */
export function joinProducts(
  groups: readonly ThemeGroup[],
  report: Report,
): ThemeGroup[] {
  const families: ThemeGroup[][] = [];
  for (const group of groups) {
    const family = families.find((members) =>
      members.some((other) => areProducts(group, other)),
    );
    if (family) family.push(group);
    else families.push([group]);
  }
  return families.flatMap((family): ThemeGroup[] => {
    if (family.length === 1) return family;
    const name = family.map(([own]) => own).join(', ');
    const themes = family.flatMap(([group, members]) =>
      members.map((theme) => ({ ...theme, name: `${group} ${theme.name}` })),
    );
    const { file, line, column } = themes[0]?.node.position ?? {};
    report.add({
      code: 'ASSUMED',
      severity: 'info',
      message: `The theme groups ${name} give the same tokens, so their themes are read as the modes of one collection. "modeFiles" in ${CONFIG_FILE} decides this.`,
      file,
      line,
      column,
      setting: 'modeFiles',
    });
    return [[name, themes]];
  });
}
