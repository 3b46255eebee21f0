import { groupBy } from '../../../model/data/group-by';
import type { ReadingContext } from '../../input/reading-context';
import { modeWordsIn, wordsOf } from '../../modes/mode-words';
import { segmentsOf, THEME, type Conditions } from './property';
import { selectorConditions, splitLastClass } from './selectors';
import type { Stylesheet } from './stylesheet';

/** By selector, as written, the mode that it stands for. */
export type ClassModes = ReadonlyMap<string, Conditions>;

/** One class, by itself or on the root. */
const LONE_CLASS = /^(?::where\(|:is\()?(html|body|:root)?\.([\w-]+)\)?$/i;

/** `.pf-v6-theme-dark` and `.ocean-theme` are `dark` and `ocean`. */
function modeNamedBy(className: string): string {
  const word = '(?:theme|mode|scheme)';
  const [, after] =
    new RegExp(`(?:^|[-_])${word}[-_]+(.+)$`, 'i').exec(className) ?? [];
  const [, before] =
    new RegExp(`^(.+?)[-_]*${word}$`, 'i').exec(className) ?? [];
  const name = after ?? before ?? className;
  return /^(is|has)-/.test(name) ? name.replace(/^\w+-/, '') : name;
}

/**
 * Whether a class that sets some properties is a theme. A component's class
 * sets a few of its own, and a theme sets those that the root or other themes have.
 */
function isTheme(
  selector: string,
  names: ReadonlySet<string>,
  atRoot: ReadonlySet<string>,
  others: readonly ReadonlySet<string>[],
): boolean {
  const [, element, className = ''] = LONE_CLASS.exec(selector) ?? [];
  const shareIn = (set: ReadonlySet<string>): number =>
    [...names].filter((name) => set.has(name)).length / names.size;
  const saysTheme = wordsOf(className).some((word) =>
    /^(theme|mode|scheme)$/.test(word),
  );
  const isNamed = element !== undefined || saysTheme;
  const hasTwin = others.some((other) => shareIn(other) >= 0.75);
  if (shareIn(atRoot) < 0.5)
    return hasTwin && (isNamed || (atRoot.size === 0 && names.size > 1));
  const isLarge =
    names.size > 1 && (names.size * 3 >= atRoot.size || names.size >= 20);
  const saysMode = modeWordsIn(className).length > 0 && names.size >= 5;
  return isNamed || isLarge || saysMode;
}

function inferred(sheets: readonly Stylesheet[]): Map<string, string> {
  const atRoot = new Set(
    sheets.flatMap(({ properties }) => properties.map(({ name }) => name)),
  );
  const rules = sheets
    .flatMap(({ scoped }) => scoped)
    .flatMap(({ name, selectors }) =>
      selectors.map((selector) => ({ name, selector })),
    )
    .filter(({ selector }) => LONE_CLASS.test(selector));
  const classes = Array.from(
    groupBy(rules, ({ selector }) => selector),
    ([selector, all]) => ({
      selector,
      names: new Set(all.map(({ name }) => name)),
    }),
  );
  const byFirstName = groupBy(classes, ({ names }) => [...names][0]);
  return new Map(
    classes
      .filter(({ selector, names }) => {
        const alike = byFirstName.get([...names][0]) ?? [];
        const others = alike.slice(0, 3).map((one) => one.names);
        const isOther = (other: ReadonlySet<string>): boolean =>
          other !== names;
        return isTheme(selector, names, atRoot, others.filter(isOther));
      })
      .map(({ selector }) => [
        selector,
        modeNamedBy(LONE_CLASS.exec(selector)?.[2] ?? ''),
      ]),
  );
}

/**
 * The collection of some classes. If rules such as `.dark .ocean` combine them with the
 * theme, they are chosen beside it, and are named for what they set.
 */
function collectionOf(
  classes: readonly string[],
  sheets: readonly Stylesheet[],
): string {
  const combined = new Set(
    sheets
      .flatMap(({ selectors }) => [...selectors])
      .flatMap((selector) => {
        const [last = '', rest = ''] = splitLastClass(selector) ?? [];
        return selectorConditions(rest)?.has(THEME) ? last : [];
      }),
  );
  if (!classes.every((one) => combined.has(one))) return THEME;
  const [name, other] = new Set(
    sheets
      .flatMap(({ scoped }) => scoped)
      .filter(({ selectors }) => selectors.some((one) => classes.includes(one)))
      .map((property) => segmentsOf(property.name)[0]),
  );
  return name && !other && name !== THEME ? name : 'variant';
}

/** The classes that are modes under any name: those in the config's `modeGroups`, or else by their structure. */
export function findClassModes(
  sheets: readonly Stylesheet[],
  { config, decisions }: ReadingContext,
): ClassModes {
  const stated = Object.entries(config.modeGroups ?? {}).flatMap(
    ([collection, modes]) =>
      Object.entries(modes).flatMap(([mode, selectors]) =>
        selectors.map((one) => [one, new Map([[collection, mode]])] as const),
      ),
  );
  const found = [...inferred(sheets)].filter(
    ([selector]) => !stated.some(([own]) => own === selector),
  );
  const modes = Object.fromEntries(
    Array.from(
      groupBy(found, ([, mode]) => mode),
      ([mode, all]) => [mode, all.map(([selector]) => selector)],
    ),
  );
  const [[first] = []] = found;
  if (first === undefined) return new Map(stated);
  const collection = collectionOf(
    found.map(([selector]) => selector),
    sheets,
  );
  if (config.modeGroups) {
    decisions.offers.push({ setting: 'modeGroups', collection, modes });
    return new Map(stated);
  }
  const said = `Classes that set the theme's properties, such as ${first}, are read as modes of "${collection}": ${Object.keys(modes).join(', ')}.`;
  const place = sheets
    .flatMap(({ scoped }) => scoped)
    .find(({ selectors }) => selectors.includes(first))?.source;
  decisions.assume('modeGroups', { [collection]: modes }, said, place);
  return new Map(
    found.map(([selector, mode]) => [selector, new Map([[collection, mode]])]),
  );
}
