import type { ReadOptions } from '../../../formats/read/select-files';
import { CONFIG_FILE } from '../../../model/config/config';
import { rankSources } from '../../../model/config/rank-sources';
import type { ModeSources } from '../../../model/config/reading-settings';
import {
  commonFolder,
  normalizePath,
  relativePath,
} from '../../../model/data/file-paths';
import { movedSettings } from '../../understanding/kept-settings';
import type { Draft, DraftCollection, DraftSource } from '../draft/draft';
import type { Spot } from '../text/spot';
import { toData } from '../text/syntax';
import { themesOf } from './studio-themes';

function addressOf({ location }: DraftSource, folder: string): string {
  const { file = '', pointer = [] } = location ?? {};
  return [relativePath(folder, file), ...pointer].join('#');
}

/** The input's config, or a new one beside the files with the settings that they were read by. */
function openConfig(
  draft: Draft,
  { settings = {} }: ReadOptions,
): [Spot, string] {
  const { files, understanding } = draft.reading;
  const known = files.find(({ role }) => role === 'config');
  if (known) return [draft.open(known.path), understanding.root];
  const paths = [...draft.inputs.keys()];
  const folder = commonFolder(paths);
  const path = normalizePath(`${folder}/${CONFIG_FILE}`);
  draft.createJson(path);
  const config = draft.open(path);
  const from =
    folder === understanding.root
      ? ''
      : relativePath(understanding.root, folder);
  const relative = paths.map((one) => relativePath(folder, one));
  const kept = movedSettings(settings, [from, ''], relative);
  for (const [name, value] of Object.entries(kept))
    if (value !== undefined) config.at(name).set(toData(value));
  return [config, folder];
}

/** By mode, the sets of a collection. Undefined if the files say it themselves, or need not. */
function setsByMode(
  draft: Draft,
  { name, modes, newName, newModeNames }: DraftCollection,
  folder: string,
): ModeSources | undefined {
  if (themesOf(draft, name).length > 0) return undefined;
  const isRenamed = newName !== undefined || newModeNames !== undefined;
  const feeds = (source: DraftSource, mode: string): boolean =>
    source.collection === name
      ? source.mode === mode || (isRenamed && modes.length === 1)
      : !!source.within?.get(name)?.includes(mode);
  const lists = modes.map((mode): [string, string[]] => {
    const own = draft.sources.filter((source) => feeds(source, mode));
    return [mode, [...new Set(own.map((one) => addressOf(one, folder)))]];
  });
  return lists.some(([, own]) => own.length > 0)
    ? Object.fromEntries(lists)
    : undefined;
}

/** Makes a list of globs match these sets, and keeps the globs that are there. */
function matchAll(
  list: Spot,
  addresses: readonly string[],
  gone: readonly string[],
): void {
  if (!list.exists) return list.set([...addresses]);
  for (const item of list.children.toReversed())
    if (gone.includes(item.text ?? '')) item.remove();
  const globs = list.children.flatMap(({ text }) => text ?? []);
  const { ranks } = rankSources(globs, '', addresses);
  for (const address of addresses.filter((one) => !ranks.has(one)))
    list.at(String(list.children.length)).set(address);
}

function rename(
  config: Spot,
  { name, newName, newModeNames = new Map() }: DraftCollection,
): (() => void)[] {
  const [table, usual] = [
    config.at('modeFiles', name),
    config.at('defaultModes', name),
  ];
  const usualName = newModeNames.get(usual.text ?? '');
  if (usualName !== undefined) usual.set(usualName);
  return [
    ...Array.from(newModeNames, ([mode, to]) => [table.at(mode), to] as const),
    ...[table, usual].map((spot) => [spot, newName] as const),
  ].flatMap(([spot, to]) =>
    spot.exists && to !== undefined ? spot.renamer(to) : [],
  );
}

function stateGroups({ collections, reading }: Draft, config: Spot): void {
  const { modeGroups = {} } = reading.understanding.settings;
  const tables = Object.entries(modeGroups).map(([key, table]) => {
    const { groups, newName, newModeNames } =
      collections.find((one) => one.groups?.key === key) ?? {};
    const modes = Array.from(
      groups?.byMode ?? Object.entries(table),
      ([mode, paths]) => [newModeNames?.get(mode) ?? mode, paths],
    );
    return [newName ?? key, Object.fromEntries(modes)];
  });
  const stated = Object.fromEntries(tables);
  if (JSON.stringify(stated) === JSON.stringify(modeGroups)) return;
  // Written anew, so that the default mode stays first under another name.
  config.at('modeGroups').set(null);
  config.at('modeGroups').set(toData(stated));
}

/**
 * Says in the config which sets are which modes, for when their names alone no
 * longer show it. That ends all guessing, so every such collection is named.
 * False if there is nothing to say.
 */
export function stateModes(draft: Draft, options: ReadOptions): boolean {
  const isStatable = draft.collections.some(
    (one) => one.groups ?? setsByMode(draft, one, ''),
  );
  if (!isStatable && !draft.reading.config.sources) return false;
  const changed = draft.changed();
  const [config, folder] = openConfig(draft, options);
  const pathsOf = (files: typeof changed): string[] =>
    files.map(({ path }) => relativePath(folder, path));
  const gone = pathsOf(changed.filter(({ isRemoved }) => isRemoved));
  const added = pathsOf(
    changed.filter(({ path }) => !draft.inputs.has(normalizePath(path))),
  );
  if (config.at('sources').exists) matchAll(config.at('sources'), added, gone);

  for (const collection of draft.collections) {
    const sets = setsByMode(draft, collection, folder);
    if (!sets) continue;
    const table = config.at('modeFiles', collection.name);
    for (const [mode, addresses] of Object.entries(sets))
      matchAll(table.at(mode), addresses, gone);
    for (const mode of table.children)
      if (!Object.hasOwn(sets, mode.key)) mode.remove();
    const usual = config.at('defaultModes', collection.name);
    if (!Object.hasOwn(sets, usual.text ?? '')) usual.remove();
  }
  stateGroups(draft, config);
  for (const step of draft.collections.flatMap((one) => rename(config, one)))
    step();
  return true;
}
