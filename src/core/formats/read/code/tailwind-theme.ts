import { LIMITS } from '../../../model/data/limits';
import type { CodeBudget } from '../../parse/code-budget';
import {
  isUndefined,
  objectOf,
  textOf,
  unknown,
  valueAt,
  type CodeValue,
  type FunctionValue,
  type ObjectValue,
} from '../javascript/code-value';
import type { Modules } from '../javascript/modules';
import { memberOf, merged, spreadInto } from '../javascript/objects';
import { tailwindDefaults } from '../javascript/tailwind-package';

/** Settings of plugins, not values. */
const NO_SCALE = /^(container|typography|keyframes|supports|data|aria)$/;

/** The config, after the presets that it builds on. */
function layersOf(config: CodeValue, budget: CodeBudget): CodeValue[] {
  budget.spend(config.place);
  const presets = valueAt(config, 'presets');
  const items = presets?.kind === 'array' ? presets.items : [];
  const earlier = budget.deeper(() =>
    items.flatMap((each) => layersOf(each, budget)),
  );
  return [...(earlier ?? []), config];
}

/** Tailwind calls a colour that is a function with an opacity. */
function withoutFunctions(
  value: CodeValue,
  budget: CodeBudget,
  depth = 0,
): CodeValue {
  budget.spend(value.place);
  if (value.kind === 'function')
    return unknown('it is a function', value.place);
  if (value.kind !== 'object' || depth > LIMITS.nesting) return value;
  const members = new Map(value.members);
  for (const [key, member] of members)
    members.set(key, {
      ...member,
      value: withoutFunctions(member.value, budget, depth + 1),
    });
  const isSame = [...members].every(
    ([key, member]) => member.value === valueAt(value, key),
  );
  return isSame ? value : { ...value, members };
}

/**
 * The `theme` of a config, with `extend` merged in. What Tailwind has by
 * itself is not the team's, and is left out.
 */
export function configuredTheme(
  config: ObjectValue,
  { budget, files }: Modules,
): ObjectValue {
  const { place } = config;
  const base = objectOf([], place);
  const extensions: CodeValue[] = [];
  let gap = config.members.has('theme') ? undefined : config.gap;
  for (const layer of layersOf(config, budget)) {
    const theme = layer.kind === 'unknown' ? layer : valueAt(layer, 'theme');
    if (theme) spreadInto(base, theme);
    const extension = valueAt(theme, 'extend');
    if (extension) extensions.push(extension);
    if (extension?.kind === 'unknown') gap = extension;
    if (extension?.kind === 'object') gap ??= extension.gap;
  }
  base.members.delete('extend');

  const defaults = tailwindDefaults(place, files);
  const themeFunction: FunctionValue = {
    kind: 'function',
    place,
    call([path], at) {
      const [name = '', ...keys] =
        textOf(path)?.match(/(?<=\[)[^\]]+|[^.[\]]+/g) ?? [];
      const within = (top: CodeValue): CodeValue =>
        keys.reduce(
          (outer, key) =>
            isUndefined(outer) ? outer : memberOf(outer, key, at),
          top,
        );
      const value = within(section(name));
      const isOwn = [base, ...extensions].some((each) => valueAt(each, name));
      // A scale that is only extended keeps Tailwind's own values.
      const usual =
        base.members.has(name) || gap || base.gap
          ? undefined
          : valueAt(defaults, name);
      const fallback = usual && keys.length > 0 ? within(usual) : undefined;
      if (fallback && !isUndefined(fallback) && (!isOwn || isUndefined(value)))
        return fallback;
      if (!isUndefined(value)) return value;
      return unknown(`"${textOf(path)}" is one of Tailwind's defaults`, at);
    },
    // A section is given the function itself, or an object that has it.
    members: () => ({
      ...objectOf(
        [
          ['theme', themeFunction],
          ['colors', memberOf(defaults, 'colors', place)],
        ],
        place,
      ),
      hasDefaults: true,
    }),
  };

  const sections = new Map<string, CodeValue>();
  function section(name: string): CodeValue {
    const known = sections.get(name);
    if (known) return known;
    const missing = unknown(`"${name}" is one of Tailwind's defaults`, place);
    sections.set(name, missing);
    const given = [base, ...extensions]
      .flatMap((each) =>
        each.kind === 'unknown' ? each : (valueAt(each, name) ?? []),
      )
      .map((each) =>
        each.kind === 'function'
          ? each.call([themeFunction], each.place)
          : each,
      );
    const [only = missing] = given;
    const isPlain =
      given.length < 2 ||
      given.some(({ kind }) => kind === 'scalar' || kind === 'array');
    const value = isPlain ? (given.at(-1) ?? only) : merged(given, only.place);
    sections.set(name, value);
    return value;
  }

  const theme = merged([base, ...extensions], place);
  for (const [name, member] of theme.members) {
    if (NO_SCALE.test(name)) theme.members.delete(name);
    else
      theme.members.set(name, {
        ...member,
        isBorrowed: member.value.kind === 'function',
        value: withoutFunctions(section(name), budget),
      });
  }
  return { ...theme, gap: gap ?? base.gap };
}
