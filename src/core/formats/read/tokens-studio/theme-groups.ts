import { groupBy } from '../../../model/data/group-by';
import { namesDefault } from '../../modes/mode-words';
import type { Theme } from './themes';

const NO_GROUP = 'Themes';

/** What a theme gives values to. A source set is only there to be referred to. */
function pathsOf({ sets }: Theme): string[] {
  const enabled = [...sets.keys()].filter((set) => sets.get(set) === 'enabled');
  return (enabled.length > 0 ? enabled : [...sets.keys()]).flatMap(
    ({ tokens }) => tokens.map(({ path }) => path),
  );
}

/** The themes that shared tokens tie together, in the order given. One with no tokens joins the first. */
function alternatives(themes: readonly Theme[]): Theme[][] {
  let families: { members: Set<Theme>; paths: Set<string> }[] = [];
  for (const theme of themes) {
    const own = pathsOf(theme);
    const linked = families.filter(
      ({ paths }, index) =>
        own.some((path) => paths.has(path)) ||
        (index === 0 && (own.length === 0 || paths.size === 0)),
    );
    const [
      home = { members: new Set<Theme>(), paths: new Set<string>() },
      ...others
    ] = linked;
    for (const { members, paths } of [
      ...others,
      { members: [theme], paths: own },
    ]) {
      for (const member of members) home.members.add(member);
      for (const path of paths) home.paths.add(path);
    }
    families = [...new Set([...families, home])].filter(
      (one) => !others.includes(one),
    );
  }
  return families.map(({ members }) =>
    themes.filter((theme) => members.has(theme)),
  );
}

/** A theme that enables nothing, and only refers to the other themes' sets, must not be the default mode. */
function withOverviewsLast(themes: readonly Theme[]): Theme[] {
  const isOverview = ({ name, sets }: Theme): boolean =>
    !namesDefault(name) &&
    ![...sets.values()].includes('enabled') &&
    (sets.size === 0 ||
      [...sets.keys()].some((set) =>
        themes.some((other) => other.sets.get(set) === 'enabled'),
      ));
  return themes.toSorted(
    (a, b) => Number(isOverview(a)) - Number(isOverview(b)),
  );
}

/**
 * The themes by the name of their collection. Of those with no group, only themes
 * that share tokens are alternatives: as modes, the others would each lack every value.
 */
export function groupThemes(themes: readonly Theme[]): [string, Theme[]][] {
  return [...groupBy(themes, ({ group }) => group)].flatMap(
    ([group, members]): [string, Theme[]][] => {
      if (group !== undefined) return [[group, withOverviewsLast(members)]];
      const families = alternatives(members).map(withOverviewsLast);
      const leading = families.find(({ length }) => length > 1);
      return families.map((family) => {
        const names = family.map(({ name }) => name).join(', ');
        if (family === leading || families.length === 1)
          return [NO_GROUP, family];
        return [family.length > 1 ? `${NO_GROUP} (${names})` : names, family];
      });
    },
  );
}
