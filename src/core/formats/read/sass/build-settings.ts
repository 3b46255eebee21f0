import { pathWords } from '../../../model/tokens/token-paths';
import { isTopic } from '../../input/code-names';
import type { SassValue } from './sass-value';
import type { SheetVariable } from './sheet-variables';

const SWITCH = /^(enabled?|disabled?|use|include|output|generate|suppress)$/;
const NAME_IN_CSS =
  /^(prefix|namespace|selector|element|class|path|url|delimiter)$/;
const NAMES_IN_CSS =
  /^(properties|modules|utilities|classes|selectors|options|features|variants|config)$/;
const CONFIG = /^(config|configuration|settings|options)$/;

/** The share of a config's values that makes other variables stand for it. */
const HANDED_OUT = 0.8;

function isWord(value: SassValue): boolean {
  if (value.kind === 'list') return value.items.every(isWord);
  return (
    value.kind === 'bool' ||
    (value.kind === 'string' && !value.text.includes('('))
  );
}

/** Whether a variable steers the build, as `$enable-grid` does, and is no value of the design. */
function isBuildSetting({
  name,
  value,
}: Pick<SheetVariable, 'name' | 'value'>): boolean {
  const words = pathWords(name);
  const last = words.at(-1) ?? '';
  if (value.kind === 'bool') return words.some((word) => SWITCH.test(word));
  if (value.kind === 'string') return NAME_IN_CSS.test(last);
  if (value.kind !== 'map' || value.entries.size === 0) return false;
  const members = Array.from(value.entries.values(), (entry) => entry.value);
  if (members.every(({ kind }) => kind === 'bool')) return true;
  return (
    NAMES_IN_CSS.test(last) && !words.some(isTopic) && members.every(isWord)
  );
}

function leavesOf(top: SassValue): SassValue[] {
  const values = new Set([top]);
  for (const value of values)
    if (value.kind === 'map')
      for (const entry of value.entries.values()) values.add(entry.value);
  return [...values].filter(({ kind }) => kind !== 'map');
}

function isConfig({ name, value }: SheetVariable): boolean {
  const words = pathWords(name);
  return (
    value.kind === 'map' &&
    CONFIG.test(words.at(-1) ?? '') &&
    !words.some(isTopic)
  );
}

/** A config without the entries that are settings, and those. */
function partedConfig(config: SheetVariable): [SheetVariable, SheetVariable[]] {
  const { value } = config;
  if (value.kind !== 'map') return [config, []];
  const entries = new Map(value.entries);
  const settings = [...value.entries].flatMap(([id, entry]) => {
    const name = entry.key.kind === 'string' ? entry.key.text : '';
    if (!isBuildSetting({ name, value: entry.value })) return [];
    entries.delete(id);
    return { ...config, name: `${config.name}.${name}`, value: entry.value };
  });
  return [{ ...config, value: { ...value, entries } }, settings];
}

/** A config counts as a setting too if other variables hand out most of its values, which would else be read twice. */
export function withoutBuildSettings(
  all: readonly SheetVariable[],
  isAllTokens: (file: string) => boolean,
): Record<'kept' | 'settings', SheetVariable[]> {
  const others = all.some(isConfig)
    ? all.filter((each) => !isConfig(each))
    : [];
  const handedOut = new Set(others.flatMap(({ value }) => leavesOf(value)));
  const isHandedOut = ({ value }: SheetVariable): boolean => {
    const leaves = leavesOf(value);
    return (
      leaves.filter((leaf) => handedOut.has(leaf)).length >
      leaves.length * HANDED_OUT
    );
  };
  const kept: SheetVariable[] = [];
  const settings: SheetVariable[] = [];
  for (const variable of all) {
    const [rest, inner] = isConfig(variable)
      ? partedConfig(variable)
      : [variable, []];
    const isSetting =
      isBuildSetting(variable) || (isConfig(variable) && isHandedOut(rest));
    if (isAllTokens(variable.file)) kept.push(variable);
    else if (isSetting) settings.push(variable);
    else {
      kept.push(rest);
      settings.push(...inner);
    }
  }
  return { kept, settings };
}
