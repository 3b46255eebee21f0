import { append, groupBy } from '../../model/data/group-by';
import { definitionsIn, type Token } from '../../model/tokens/token-set';
import { describeValue } from '../../model/tokens/value-text';
import { aliasesIn } from '../../model/tokens/token-value';
import {
  defaultFirst,
  holdsModes,
  lightOrDark,
  modeWordsIn,
  namesScheme,
  withoutModeWords,
} from './mode-words';

/** Groups side by side that define the same names. */
export interface SiblingGroups {
  /** By mode, the group's path. The default comes first. */
  groups: Map<string, string>;
  /** Whether their names or their place say that they are modes, and not variants or ramps. */
  isTelling: boolean;
  /** A group that fills what the other modes lack. */
  base?: string;
}

/** A group's tokens, by the rest of their paths. */
type Members = Map<string, Token>;

/** Deeper than this, only a familiar word makes a group worth a look. */
const OPEN_DEPTH = 1;

/** More groups of one shape than this are a list of styles or components. */
const MOST_DOUBTFUL_MODES = 6;

/** Groups such as `breakpoint.mobile` are about a mode, and hold in all. */
const ABOUT_SIZES = /break ?points?|screens?|media|viewports?|devices?/i;

/** The groups in `tooltip.variant` are all in use at once. */
const HOLDS_VARIANTS = /(^|\.)variants?$/i;

const OVERLAID = /^(semantics?|alias(es)?|sys|system|default|base|theme)$/i;

const CONTRAST_WORD = /^(medium|low|contrast|hc)$/;

/** `dark`, `darkTheme`, `semantic-dark` and `light-medium-contrast`, but not `on-dark` or `light-blue`. */
export function isModeName(name: string): boolean {
  const filler =
    /^(mode|theme|scheme|colou?rs?|palette|tokens|semantics?|alias|sys)$/;
  return (
    modeWordsIn(name).length > 0 &&
    withoutModeWords(name).every(
      (word) => filler.test(word) || CONTRAST_WORD.test(word),
    )
  );
}

/** By parent, its groups that may be modes, and those beside them. */
function groupsByParent(
  tokens: readonly Token[],
): Map<string, Map<string, Members>> {
  const known = new Map<string, boolean>();
  const isNotable = (name: string): boolean => {
    let isSo = known.get(name);
    if (isSo === undefined)
      known.set(name, (isSo = isModeName(name) || holdsModes(name)));
    return isSo;
  };
  const notable = new Set<string>();
  for (const { segments } of tokens) {
    segments.forEach((name, index) => {
      if (index === segments.length - 1 || !isNotable(name)) return;
      const end = holdsModes(name) ? index + 1 : index;
      notable.add(segments.slice(0, end).join('.'));
    });
  }

  const parents = new Map<string, Map<string, Members>>();
  for (const token of tokens) {
    const { segments } = token;
    let parent = '';
    for (let depth = 0; depth < segments.length - 1; depth++) {
      const name = segments[depth] ?? '';
      const path = parent === '' ? name : `${parent}.${name}`;
      if (depth <= OPEN_DEPTH || notable.has(parent)) {
        let groups = parents.get(parent);
        if (!groups) parents.set(parent, (groups = new Map()));
        let members = groups.get(name);
        if (!members) groups.set(name, (members = new Map()));
        members.set(token.path.slice(path.length + 1), token);
      }
      parent = path;
    }
  }
  return parents;
}

function sharedNames(a: Members, b: Members): string[] {
  const [small, large] = a.size < b.size ? [a, b] : [b, a];
  return [...small.keys()].filter((name) => large.has(name));
}

function areAlike(a: Members, b: Members, share: number): boolean {
  const needed = Math.max(a.size, b.size) * share;
  if (Math.min(a.size, b.size) < needed) return false;
  return sharedNames(a, b).length >= needed;
}

function valuesDiffer(a: Members, b: Members): boolean {
  const textOf = (token: Token | undefined): string =>
    definitionsIn(token?.values ?? new Map())
      .map(({ value }) => describeValue(value))
      .join();
  for (const [name, token] of a)
    if (b.has(name) && textOf(token) !== textOf(b.get(name))) return true;
  return false;
}

/** `100` and `200` make a ramp; `page` and `blue.100` may make a theme. */
function wordNames(members: Members): number {
  return [...members.keys()].filter((name) => /\p{L}{3}/u.test(name)).length;
}

function familiarModes(
  parent: string,
  groups: ReadonlyMap<string, Members>,
): string[][] {
  const all = [...groups.keys()].filter(isModeName);
  const sizes = ABOUT_SIZES.test(parent)
    ? []
    : all.filter((n) => !namesScheme(n));
  // `light` goes with `dark`, and `light-theme` with `dark-theme`.
  const schemes = groupBy(all.filter(namesScheme), (name) =>
    withoutModeWords(name)
      .filter((word) => !CONTRAST_WORD.test(word))
      .join(),
  );
  return [...schemes.values(), sizes].flatMap((names) => {
    const membersOf = (name: string): Members => groups.get(name) ?? new Map();
    const modes = names.filter((name) =>
      names.some(
        (other) =>
          other !== name &&
          sharedNames(membersOf(name), membersOf(other)).length * 2 >=
            Math.min(membersOf(name).size, membersOf(other).size),
      ),
    );
    return modes.length > 1 ? [modes] : [];
  });
}

/** The sets of groups with much the same names. A group is compared with the first of each set. */
function alikeGroups(groups: ReadonlyMap<string, Members>): string[][] {
  const byFirstName = new Map<string, [string, Members][]>();
  for (const [name, members] of groups) {
    const [first = ''] = members.keys();
    const lead = byFirstName.get(first)?.[0]?.[1];
    if (!lead || areAlike(lead, members, 0.75))
      append(byFirstName, first, [name, members]);
  }
  return [...byFirstName.values()]
    .filter((set) => set.length > 1)
    .map((set) => set.map(([name]) => name));
}

/** Whether top groups are whole token sets: large, nested, and most of the input. */
function areWholeSets(sets: readonly Members[], total: number): boolean {
  const size = sets.reduce((sum, members) => sum + members.size, 0);
  return (
    size * 2 >= total &&
    sets.every((members) => {
      const nested = [...members.keys()].filter((name) => name.includes('.'));
      // Two families of text styles are both in use at once, and a style has no modes.
      const styles = [...members.values()].filter(
        ({ type }) => type === 'typography',
      );
      return (
        wordNames(members) >= 8 &&
        nested.length * 2 >= members.size &&
        styles.length * 2 < members.size
      );
    })
  );
}

/** A `dark` with no `light`, and the one group whose tokens it overrides, such as `semantic`. */
function overlaidByDark(
  groups: ReadonlyMap<string, Members>,
): string[] | undefined {
  const [dark = '', other] = [...groups.keys()].filter(
    (name) => isModeName(name) && namesScheme(name),
  );
  const own = groups.get(dark);
  if (!own || other || lightOrDark(dark) !== 'dark' || wordNames(own) < 8)
    return undefined;
  const [base, rival] = [...groups].filter(
    ([name, members]) =>
      name !== dark && sharedNames(own, members).length >= own.size * 0.9,
  );
  if (!base || rival || !OVERLAID.test(base[0]) || !valuesDiffer(own, base[1]))
    return undefined;
  // As a mode, such a token would point at itself or at another dark value.
  const paths = new Set(Array.from(base[1].values(), ({ path }) => path));
  const picksFromBase = [...own.values()]
    .flatMap(({ values }) => definitionsIn(values))
    .some(({ value }) => aliasesIn(value).some(({ path }) => paths.has(path)));
  return picksFromBase ? undefined : [base[0], dark];
}

/** The groups that have the shape of modes, among tokens that have no modes. */
export function findSiblingGroups(tokens: readonly Token[]): SiblingGroups[] {
  return [...groupsByParent(tokens)].flatMap(([parent, groups]) => {
    const membersOf = (name: string): Members => groups.get(name) ?? new Map();
    const pathOf = (name: string): string =>
      parent === '' ? name : `${parent}.${name}`;
    const siblings = (names: string[], isTelling: boolean): SiblingGroups => ({
      groups: new Map(defaultFirst(names).map((name) => [name, pathOf(name)])),
      isTelling,
    });
    const isThemes = holdsModes(parent.slice(parent.lastIndexOf('.') + 1));
    const alike = alikeGroups(groups).filter((names) => {
      const [first, ...others] = names.map(membersOf);
      return first && others.some((other) => valuesDiffer(first, other));
    });
    const telling = alike.filter(
      (names) =>
        (isThemes && wordNames(membersOf(names[0] ?? '')) > 0) ||
        (parent === '' && areWholeSets(names.map(membersOf), tokens.length)),
    );
    const familiar = familiarModes(parent, groups).filter(
      (names) => !telling.some((set) => set.includes(names[0] ?? '')),
    );
    // Beside `button.primary` and `button.danger`, `button.light` is one more variant.
    const hasLikeSibling = (names: readonly string[]): boolean =>
      [...groups].some(
        ([name, members]) =>
          !names.includes(name) &&
          areAlike(members, membersOf(names[0] ?? ''), 0.75),
      );
    const taken = new Set([...telling, ...familiar].flat());
    const pair = taken.size === 0 ? overlaidByDark(groups) : undefined;
    const [base, dark] = (pair ?? []).map(pathOf);
    const overlay =
      base && dark
        ? [
            {
              groups: new Map([
                ['light', base],
                ['dark', dark],
              ]),
              isTelling: true,
              base,
            },
          ]
        : [];
    for (const name of pair ?? []) taken.add(name);
    const doubtful = alike.filter(
      (names) =>
        !names.some((name) => taken.has(name)) &&
        names.length <= MOST_DOUBTFUL_MODES &&
        wordNames(membersOf(names[0] ?? '')) >= (parent === '' ? 2 : 12),
    );
    return [
      ...telling.map((names) => siblings(names, true)),
      ...familiar.map((names) =>
        siblings(names, !hasLikeSibling(names) && !HOLDS_VARIANTS.test(parent)),
      ),
      ...overlay,
      ...doubtful.map((names) => siblings(names, false)),
    ];
  });
}
