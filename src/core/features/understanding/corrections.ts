import type { ModeOffer } from '../../formats/input/decisions';
import type { Reading } from '../../formats/read/read-tokens';
import { sourceGlobs } from '../../formats/read/sources/source-globs';
import type {
  FoundSource,
  Understanding,
} from '../../formats/read/understanding';
import type { ReadingSettings } from '../../model/config/reading-settings';
import { filesOf, inputPaths, mapModes } from './kept-settings';

/** The settings that a reading was made with, apart from its config's. */
export function correctionsOf({ tokens }: Reading): ReadingSettings {
  return tokens.origin?.kept?.settings ?? {};
}

/** A folder stands for all that is in it, also for what is added later. */
export function folderGlob(folder: string): string {
  return folder.replace(/[()[{*?]/g, '[$&]') || '**';
}

/** A `sources` setting for some of the sources that were found. It names folders, so that it hides no later file. */
export function globsFor(
  chosen: readonly FoundSource[],
  { sources, others }: Understanding,
): string[] {
  // Under a made-up folder, the root too is named as a whole.
  const inTop = ({ files }: FoundSource): string[] =>
    files.map((file) => `top/${file}`);
  const taken = new Set(chosen.flatMap(inTop));
  const rest = [...sources, ...others]
    .flatMap(inTop)
    .filter((file) => !taken.has(file));
  return sourceGlobs(chosen.map(inTop), rest, '').map((glob) =>
    glob.replace(
      /^(!?)top\/?(.*)/,
      (_, not: string, path: string) => not + folderGlob(path),
    ),
  );
}

/** What a search of the whole input found, and the reading leaves out. */
export function unreadSources(
  { understanding }: Reading,
  { sources, others }: Understanding,
): FoundSource[] {
  const read = new Set(understanding.sources.flatMap(({ files }) => files));
  return [...sources, ...others].filter(
    ({ files }) => !files.some((file) => read.has(file)),
  );
}

export function withSourceAdded(
  reading: Reading,
  added: FoundSource,
  found: Understanding,
): ReadingSettings {
  const all = globsFor([...reading.understanding.sources, added], found);
  // A source that repeats the others is read only by a glob of its own. The first gives way.
  const own = added.folder ? [folderGlob(added.folder)] : added.files;
  const sources = [...new Set([...own, ...all])];
  return { ...correctionsOf(reading), sources };
}

/** A default mode is only stated for a collection that still has that mode. */
function withTable(
  reading: Reading,
  setting: ModeOffer['setting'],
  table: ReadingSettings['modeFiles'],
  changed: string,
): ReadingSettings {
  const { defaultModes = {}, ...others } = correctionsOf(reading);
  const defaults = Object.entries(defaultModes).filter(
    ([collection]) => collection !== changed,
  );
  return {
    ...others,
    [setting]: table,
    ...(defaults.length > 0 && { defaultModes: Object.fromEntries(defaults) }),
  };
}

/** Makes modes of some files or groups, which leave any collection that they fed. */
export function withModes(
  reading: Reading,
  { setting, collection, modes }: ModeOffer,
): ReadingSettings {
  const paths = inputPaths(reading);
  const membersOf = (feed: string): string[] =>
    setting === 'modeFiles' ? filesOf(feed, paths) : [feed];
  const taken = new Set(Object.values(modes).flat().flatMap(membersOf));
  const table = mapModes(
    reading.understanding.settings[setting] ?? {},
    (feeds) =>
      feeds.filter((feed) => !membersOf(feed).some((each) => taken.has(each))),
  );
  let name = collection;
  for (let count = 2; Object.hasOwn(table, name); count++)
    name = `${collection} ${count}`;
  return withTable(reading, setting, { ...table, [name]: modes }, name);
}

export function withoutModes(
  reading: Reading,
  setting: ModeOffer['setting'],
  collection: string,
): ReadingSettings {
  const others = Object.entries(
    reading.understanding.settings[setting] ?? {},
  ).filter(([name]) => name !== collection);
  return withTable(reading, setting, Object.fromEntries(others), collection);
}

export function withDefaultMode(
  reading: Reading,
  collection: string,
  mode: string,
): ReadingSettings {
  const corrections = correctionsOf(reading);
  const defaultModes = { ...corrections.defaultModes, [collection]: mode };
  return { ...corrections, defaultModes };
}
