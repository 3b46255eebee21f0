import type { ModeOffer } from '../../formats/input/decisions';
import type { Reading } from '../../formats/read/read-tokens';
import type { FoundSource } from '../../formats/read/understanding';
import type { ReadingSettings } from '../../model/config/reading-settings';
import { mapModes } from './kept-settings';

/** The settings that a reading was made with, apart from its config's. */
export function correctionsOf({ tokens }: Reading): ReadingSettings {
  return tokens.origin?.kept?.settings ?? {};
}

/** A folder stands for all that is in it, also for what is added later. */
export function folderGlob(folder: string): string {
  return folder.replace(/[()[{*?]/g, '[$&]') || '**';
}

/** The root holds other sources too, so the files of a source there are named. */
export function globsFor({ folder, files }: FoundSource): string[] {
  return folder === '' ? files : [folderGlob(folder)];
}

export function withSourceAdded(
  reading: Reading,
  added: FoundSource,
): ReadingSettings {
  const corrections = correctionsOf(reading);
  const read =
    corrections.sources ?? reading.understanding.sources.flatMap(globsFor);
  // Of rival definitions the later wins, and what is read already should.
  const sources = [...new Set([...globsFor(added), ...read])];
  return { ...corrections, sources };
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
  const taken = new Set(Object.values(modes).flat());
  const table = mapModes(
    reading.understanding.settings[setting] ?? {},
    (feeds) => feeds.filter((feed) => !taken.has(feed)),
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
