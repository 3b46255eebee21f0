import { baseName } from '../../../model/data/file-paths';
import { groupBy } from '../../../model/data/group-by';
import { pathWords } from '../../../model/tokens/token-paths';
import { isTailwindConfig, isTopic } from '../../input/code-names';
import type { CodeBudget } from '../../parse/code-budget';
import { isSchemeWord } from '../../modes/mode-words';
import {
  objectOf,
  valueAt,
  type CodeValue,
  type Member,
  type ObjectValue,
} from '../javascript/code-value';
import type { Module } from '../javascript/follow-module';
import type { Modules } from '../javascript/modules';
import { madeBy, subjectOf, type Made } from './factories';
import { configuredTheme } from './tailwind-theme';

/** Something that a file exports, and the group that its tokens go under. */
export interface Root extends Member {
  file: string;
  /** As it is exported. Empty for a default export with no name. */
  name: string;
  isDefault?: boolean;
  /** Absent for a whole theme, whose own keys are the groups. */
  group?: string;
  /** `dark` for `darkTheme` and `darkColors`. */
  mode?: string;
  /** It is the `theme` of a tool's config. */
  isConfigured?: boolean;
  /** It is the result of an exported function. */
  isMade?: boolean;
}

const WHOLE =
  /^(theme|tokens|config|preset|vars|variables|foundations?|system)$/;
const FILLER =
  /^(theme|tokens?|config|preset|vars|variables|constants|foundations?|system|design|defaults?|shared|common|base|app|my|custom|main|index|options|values|mode|scheme|raw|stylex|css|tailwind|)$/;

const isModeWord = (word: string): boolean =>
  word === 'high' || isSchemeWord(word);

function camelCase(words: readonly string[]): string {
  return words
    .map((word, index) =>
      index > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word,
    )
    .join('');
}

function meaningOf(name: string): Pick<Root, 'group' | 'mode'> {
  const words = pathWords(name);
  const telling = words.filter((word) => !FILLER.test(word));
  const modes = telling.filter((word) => isModeWord(word));
  const rest = telling.filter((word) => !isModeWord(word));
  if (words.includes('theme') && !rest.some(isTopic))
    return { mode: telling.join('-') || undefined };
  // `lightBlue` is a colour, and no mode.
  if (
    modes.length > 0 &&
    rest.every((word) => isTopic(word) || word === 'semantic')
  )
    return { mode: modes.join('-'), group: camelCase(rest) || undefined };
  if (telling.length === 0) return {};
  const isPlain = !words.some((word) => WHOLE.test(word));
  return { group: isPlain ? name : camelCase(telling) };
}

/** `colors.ts` and `colors/index.ts` hold the group `colors`. Any other name may be a mode's. */
function groupOfFile(file: string): string | undefined {
  const words = pathWords(subjectOf(file)).filter(
    (word) => !FILLER.test(word) && !isModeWord(word),
  );
  const isKind = words.some((word) => isTopic(word) && word !== 'themes');
  return isKind ? camelCase(words) : undefined;
}

function unnamedGroup(file: string, value: CodeValue): string | undefined {
  if (value.kind !== 'object')
    return groupOfFile(file) ?? baseName(file).replace(/\.\w+$/, '');
  const members = [...value.members];
  const hasGroups = members.some(
    ([key, { value: inner }]) => inner.kind !== 'scalar' && isTopic(key),
  );
  if (hasGroups) return undefined;
  // `blue.ts` with the keys 100 and 200.
  const isRamp = members.length > 0 && members.every(([key]) => /\d/.test(key));
  return (
    groupOfFile(file) ??
    (isRamp ? baseName(file).replace(/\.\w+$/, '') : undefined)
  );
}

function isConfig(file: string, value: ObjectValue): boolean {
  const hasSettings = ['presets', 'content', 'plugins'].some((key) =>
    value.members.has(key),
  );
  const theme = valueAt(value, 'theme');
  if (isTailwindConfig(file)) return hasSettings || theme !== undefined;
  return (
    theme?.kind === 'object' &&
    (hasSettings || !!value.hasDefaults || theme.members.has('extend'))
  );
}

/** Whether an object only lists constants, as `module.exports = { theme, darkTheme }` does. */
function listsExports(value: ObjectValue): boolean {
  const { file, line, column } = value.place;
  // `exports.theme = …` adds to an object that is written nowhere.
  const isApart = ({ place }: CodeValue): boolean =>
    place.file !== file || place.line < line || line + column === 2;
  return (
    !value.gap &&
    !isConfig(file, value) &&
    [...value.members.keys()].some((key) => /theme$|^tokens$/i.test(key)) &&
    [...value.members.values()].every((member) => isApart(member.value))
  );
}

/** Each with its name, which is empty for the default, and the default's own name in its file. */
function exportsOf(module: Module): [string, Member, string?][] {
  return [...module.exports].flatMap(
    ([name, entry]): [string, Member, string?][] => {
      const value = entry.value();
      const member = { value, place: entry.place };
      if (name !== 'default') return [[name, member]];
      return value.kind === 'object' && listsExports(value)
        ? [...value.members]
        : [['', member, entry.localName]];
    },
  );
}

function holdsObjects(
  value: CodeValue,
): value is ObjectValue & { gap: undefined } {
  if (value.kind !== 'object' || value.gap) return false;
  return [...value.members.values()].every(
    (member) => member.value.kind === 'object',
  );
}

function madeRoot(file: string, { name, value, mode }: Made): Root {
  const meaning = meaningOf(name);
  const isFlat = [...value.members.values()].every(
    (member) => member.value.kind !== 'object',
  );
  const own =
    isFlat && !mode
      ? meaningOf(camelCase(pathWords(subjectOf(file)))).group
      : undefined;
  const group = name ? meaning.group : (unnamedGroup(file, value) ?? own);
  return {
    file,
    name,
    value,
    place: value.place,
    isMade: true,
    mode: mode ?? meaning.mode,
    // `getPalette` may give `{ palette: … }`.
    group: value.members.has(group ?? '') ? undefined : group,
  };
}

export function rootsOf(
  file: string,
  module: Module,
  modules: Modules,
): Root[] {
  const roots: Root[] = [];
  const constants = objectOf([], { file, line: 1, column: 1 });
  for (const [name, member, localName = ''] of exportsOf(module)) {
    const { value } = member;
    const root = {
      ...member,
      file,
      name: name || localName,
      isDefault: name === '',
    };
    if (value.kind === 'function') {
      // A file that passes it on would make the same again.
      if (value.place.file !== file) continue;
      for (const made of madeBy(value, root.name, root.isDefault))
        roots.push(madeRoot(file, made));
      continue;
    }
    if (
      value.kind === 'unknown' &&
      /(theme|tokens)(\.\w+)?$/i.test(root.name || file)
    ) {
      const empty = { ...objectOf([], member.place), gap: value };
      roots.push({ ...root, ...meaningOf(root.name), value: empty });
      continue;
    }
    // A component, a context or a hook.
    if (
      value.kind === 'unknown' &&
      /^(use[A-Z]|[A-Z][a-z]|$)/.test(root.name) &&
      !groupOfFile(file)
    )
      continue;
    if (value.kind === 'object' && isConfig(file, value)) {
      roots.push({
        ...root,
        value: configuredTheme(value, modules),
        isConfigured: true,
      });
    } else if (/^themes$/i.test(root.name) && holdsObjects(value)) {
      for (const [mode, theme] of value.members)
        roots.push({ ...theme, file, name: mode, mode });
    } else if (
      name !== '' &&
      (value.kind === 'scalar' || value.kind === 'unknown')
    ) {
      constants.members.set(name, member);
    } else {
      const meaning = meaningOf(root.name);
      const isNamed = root.name !== '' && value.kind === 'object';
      const group =
        meaning.group ?? (isNamed ? undefined : unnamedGroup(file, value));
      // A single theme may be called `themes`.
      roots.push({
        ...root,
        ...meaning,
        group:
          group === 'themes' && valueAt(value, 'palette') ? undefined : group,
      });
    }
  }
  if (constants.members.size === 0) return roots;
  const group = groupOfFile(file);
  const singular = group?.replace(/s$/, '').toLowerCase() ?? '';
  const repeats = [...constants.members.keys()].some((name) =>
    name.toLowerCase().startsWith(singular),
  );
  return [
    ...roots,
    {
      file,
      name: '',
      value: constants,
      place: constants.place,
      group: repeats ? undefined : group,
    },
  ];
}

/** An object that is passed on by other files counts once: where it is written, under the name that it is given. */
export function withoutRepeats(roots: readonly Root[]): Root[] {
  return [...groupBy(roots, ({ value }) => value).values()].flatMap((same) => {
    const [first] = same;
    if (!first) return [];
    const own =
      same.find(({ file, value }) => file === value.place.file) ?? first;
    const named = own.name === '' ? same.find(({ name }) => name !== '') : own;
    const root = named ?? own;
    const mode = root.group
      ? root.mode
      : (root.mode ?? same.find((each) => each.mode)?.mode);
    return { ...root, mode, file: own.file };
  });
}

/** `grayDark` in `dark.ts` is the `gray` of `light.ts`, in the mode that its file is named for. */
export function withoutModeOfFile(roots: readonly Root[]): Root[] {
  const plainName = ({ file, group = '' }: Root): string => {
    const modes = pathWords(baseName(file)).filter((word) => isModeWord(word));
    return pathWords(group)
      .filter((word) => !modes.includes(word))
      .join();
  };
  const twins = groupBy(roots, plainName);
  return roots.map((root) => {
    const name = plainName(root);
    const same = name === '' ? [] : (twins.get(name) ?? []);
    const twin = same.find(
      ({ group = '' }) => pathWords(group).join() === name,
    );
    const isOnePerFile = groupBy(same, ({ file }) => file).size === same.length;
    return twin && twin.group !== root.group && isOnePerFile
      ? { ...root, group: twin.group }
      : root;
  });
}

/** Leaves out each object that is a part of a theme, or is in another object under its own name. */
export function withoutParts<T extends { root: Root }>(
  all: readonly T[],
  budget: CodeBudget,
): T[] {
  const byValue = new Map(all.map(({ root }) => [root.value, root]));
  const parts = new Set<Root>();
  for (const { root } of all) {
    const isWhole = root.group === undefined || !!root.isMade;
    const objects = new Set([root.value]);
    for (const object of objects) {
      if (object.kind !== 'object') continue;
      budget.spend(object.place, object.members.size);
      for (const [key, { value }] of object.members) {
        const part = byValue.get(value);
        // A theme that takes the light colours leaves them one mode beside the dark.
        const isMode = part?.mode !== undefined && root.mode === undefined;
        if (part && part !== root && !isMode && (isWhole || key === part.name))
          parts.add(part);
        objects.add(value);
      }
    }
  }
  // A theme may take an object apart, and still have all of it.
  const taken = new Set(
    all.flatMap(({ root }) =>
      root.group === undefined ? leavesOf(root.value) : [],
    ),
  );
  const isTakenIn = ({ group, mode, value }: Root): boolean => {
    if (group === undefined || mode !== undefined) return false;
    const leaves = leavesOf(value);
    return leaves.length > 0 && leaves.every((leaf) => taken.has(leaf));
  };
  return all.filter(({ root }) => !parts.has(root) && !isTakenIn(root));
}

function leavesOf(top: CodeValue): CodeValue[] {
  const values = new Set([top]);
  for (const value of values)
    if (value.kind === 'object')
      for (const member of value.members.values()) values.add(member.value);
  return [...values].filter(({ kind }) => kind !== 'object');
}
