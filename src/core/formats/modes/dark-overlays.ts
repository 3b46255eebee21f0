import { groupBy } from '../../model/data/group-by';
import type { Token } from '../../model/tokens/token-set';
import { lightOrDark } from './mode-words';
import { isModeName } from './sibling-groups';

/** Fewer overrides than this are more likely a component's dark variant. */
const FEWEST_OVERRIDES = 8;

/**
 * The `dark` groups that repeat the paths of the group they lie in, as
 * `color.dark.page` does `color.page`. `taken` has the groups that are explained otherwise.
 */
export function findDarkOverlays(
  tokens: readonly Token[],
  taken: ReadonlySet<string>,
): string[] {
  const names = new Set(
    tokens.flatMap(({ segments }) => segments.slice(0, -1)),
  );
  const darkNames = new Set(
    [...names].filter(
      (name) => lightOrDark(name) === 'dark' && isModeName(name),
    ),
  );
  if (darkNames.size === 0) return [];
  const paths = new Set(tokens.map(({ path }) => path));
  const members = tokens.flatMap(({ segments }) => {
    const depth = segments.findIndex((name) => darkNames.has(name));
    if (depth < 0 || depth === segments.length - 1) return [];
    return {
      name: segments[depth],
      group: segments.slice(0, depth + 1).join('.'),
      overrides: paths.has(segments.toSpliced(depth, 1).join('.')),
    };
  });
  const overriding = [...groupBy(members, ({ group }) => group)].flatMap(
    ([group, own]) => {
      const some = own.filter(({ overrides }) => overrides);
      return !taken.has(group) && some.length * 2 >= own.length ? some : [];
    },
  );
  // `dark` and `dark-high-contrast` would be two modes.
  const [most = []] = [
    ...groupBy(overriding, ({ name }) => name).values(),
  ].sort((a, b) => b.length - a.length);
  return most.length < FEWEST_OVERRIDES
    ? []
    : [...new Set(most.map(({ group }) => group))];
}
